<template>
  <h1>Jobs</h1>
</template>
