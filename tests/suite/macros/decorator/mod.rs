mod hooks;
mod inheritance;
mod options;
mod presets;
mod signatures;
mod spellings;
