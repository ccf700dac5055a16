//! What makes the compiler refuse a mistake, or warn of one, in our words. It does no work in a
//! call.

pub mod admission;
pub mod fit;
pub mod names;
pub mod option_check;
pub mod role;
