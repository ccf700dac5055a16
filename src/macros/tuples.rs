//! Repeats an impl for tuples of every length that `args` may have.

/// Calls `$then!` with `Type Hint index` for each element of each tuple, from `()` on.
macro_rules! for_each_tuple {
    ($then:ident up to 12 $($more:tt)*) => {
        $crate::macros::tuples::for_each_tuple! {
            $then []
            A0 H0 0 A1 H1 1 A2 H2 2 A3 H3 3 A4 H4 4 A5 H5 5 A6 H6 6 A7 H7 7 A8 H8 8 A9 H9 9
            A10 H10 10 A11 H11 11 $($more)*
        }
    };
    ($then:ident up to 32) => {
        $crate::macros::tuples::for_each_tuple! {
            $then up to 12
            A12 H12 12 A13 H13 13 A14 H14 14 A15 H15 15 A16 H16 16 A17 H17 17 A18 H18 18 A19 H19 19
            A20 H20 20 A21 H21 21 A22 H22 22 A23 H23 23 A24 H24 24 A25 H25 25 A26 H26 26 A27 H27 27
            A28 H28 28 A29 H29 29 A30 H30 30 A31 H31 31
        }
    };
    ($then:ident [$($done:tt)*]) => {
        $then! { $($done)* }
    };
    ($then:ident [$($done:tt)*] $type:ident $hint:ident $index:tt $($rest:tt)*) => {
        $then! { $($done)* }
        $crate::macros::tuples::for_each_tuple! { $then [$($done)* $type $hint $index] $($rest)* }
    };
}

pub(crate) use for_each_tuple;
