<template>
  <h1>Floor</h1>
</template>
