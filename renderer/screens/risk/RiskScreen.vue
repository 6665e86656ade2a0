<template>
  <h1>Risk</h1>
</template>
