<template>
  <h1>Plant</h1>
</template>
