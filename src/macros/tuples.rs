//! Repeats an impl for tuples of every length that `args` may have.

/// Calls `$then!` with `Type Hint InnerHint index` for each element of each tuple.
macro_rules! for_each_tuple {
    ($then:ident up to 12 $($more:tt)*) => {
        $crate::macros::tuples::for_each_tuple! {
            $then []
            A0 H0 N0 0 A1 H1 N1 1 A2 H2 N2 2 A3 H3 N3 3 A4 H4 N4 4
            A5 H5 N5 5 A6 H6 N6 6 A7 H7 N7 7 A8 H8 N8 8 A9 H9 N9 9
            A10 H10 N10 10 A11 H11 N11 11 $($more)*
        }
    };
    ($then:ident up to 32) => {
        $crate::macros::tuples::for_each_tuple! {
            $then up to 12
            A12 H12 N12 12 A13 H13 N13 13 A14 H14 N14 14 A15 H15 N15 15 A16 H16 N16 16
            A17 H17 N17 17 A18 H18 N18 18 A19 H19 N19 19 A20 H20 N20 20 A21 H21 N21 21
            A22 H22 N22 22 A23 H23 N23 23 A24 H24 N24 24 A25 H25 N25 25 A26 H26 N26 26
            A27 H27 N27 27 A28 H28 N28 28 A29 H29 N29 29 A30 H30 N30 30 A31 H31 N31 31
        }
    };
    ($then:ident [$($done:tt)*]) => {
        $then! { $($done)* }
    };
    ($then:ident [$($done:tt)*] $type:ident $hint:tt $inner:tt $index:tt $($rest:tt)*) => {
        $then! { $($done)* }
        $crate::macros::tuples::for_each_tuple! {
            $then [$($done)* $type $hint $inner $index] $($rest)*
        }
    };
}

pub(crate) use for_each_tuple;
