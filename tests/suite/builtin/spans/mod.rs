mod children;
mod log_filters;
mod span;
mod trace;
