<template>
  <h1>Schedule</h1>
</template>
