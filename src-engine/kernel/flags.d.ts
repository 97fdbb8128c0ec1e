/** Set by the build. Without it, every test for a variant folds away. */
declare const WITH_VARIANTS: i32;
