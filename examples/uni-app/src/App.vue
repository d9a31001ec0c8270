<script>
export default {};
</script>

<style>
/* uni-app would use this to preload a picture from its maker's CDN. */
/* #ifdef H5 */
body::after {
  content: none !important;
}
/* #endif */
</style>
