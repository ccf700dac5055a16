//! Writes what the body's closure does before the user's block.
//!
//! ```text
//! In:  fn (self, (x, _): Pair, n: u8) { .. }
//! Out: let _ = &self;
//!      let (__arg, n) = __args;
//!      let mut __whole = __arg; let (x, _) = __whole;
//!      let n = n;
//!      { .. }
//! ```

/// The body, after the statements that give it its parameters. As a `block` fragment, it draws no
/// `unused_braces` warning.
#[doc(hidden)]
#[macro_export]
macro_rules! __bound_body {
    (
        args: $args:tt
        body: {
            mentions: [$($($mention:tt)+)?] ordered: [] owned: $owned:tt
            arguments: [$(($argument:tt $name:tt [$($pattern:tt)*]))*] binds: $binds:tt
            block: $block:block
        }
    ) => {{
        $($crate::__backwards! { $({ let _ = $mention; })+ })?
        let ($($($pattern)*,)*) = $crate::__private::identity($args);
        $block
    }};
    (
        args: $args:tt
        body: {
            mentions: [$($($mention:tt)+)?] ordered: $ordered:tt owned: $owned:tt
            arguments: [$(($argument:tt $name:tt $same:tt))*]
            binds: [$({
                value: [$($route:tt $value:tt)?] lints: [$($lint:tt)*] pattern: $pattern:tt
                name: $bound:tt boxed: $boxed:tt
            })*]
            block: $block:block
        }
    ) => {{
        $($crate::__backwards! { $({ let _ = $mention; })+ })?
        $($($lint)*)*
        let ($($name,)*) = $crate::__private::identity($args);
        $($crate::__bind! {
            name: $bound boxed: $boxed value: [$($value)?] lints: [$($lint)*] pattern: $pattern
        })*
        $block
    }};
}

/// Binds the whole value and then its pattern, as a function does, so that what the pattern leaves
/// is dropped in this parameter's turn. A name leaves nothing, and `#[async_trait]` drops it at
/// once.
#[doc(hidden)]
#[macro_export]
macro_rules! __bind {
    (name: __arg boxed: [] value: [$value:expr] lints: [$($lint:tt)*] pattern: [$($p:tt)*]) => {
        let mut __whole = $value;
        $($lint)*
        let $($p)* = __whole;
    };
    (name: $n:tt boxed: $b:tt value: [$value:expr] lints: [$($lint:tt)*] pattern: [$($p:tt)*]) => {
        $($lint)*
        let $($p)* = $crate::__private::identity($value);
    };
    (name: $name:tt boxed: $boxed:tt value: [] $($captured:tt)*) => {};
}

/// Makes a sync body's closure take its `owned` values whole.
///
/// One that is not `move` must take them by value too, unless a layer may rerun it: if it only
/// borrowed them, it could not give away a `&mut` that they hold. Just one of the two traits
/// applies, and the compiler captures what the chosen method takes.
#[doc(hidden)]
#[macro_export]
macro_rules! __take_owned {
    (
        move: [] instances: [$(($kind:ident [$($path:tt)*] [$($types:tt)*] $more:tt))*]
        body: { mentions: $m:tt ordered: $o:tt owned: [$([$($word:tt)+])+] $($body:tt)* }
    ) => {
        if false {
            // rust-analyzer works out a constant's value only if it has a name.
            const __RERUNS: $crate::__private::bool =
                false $(|| <$($path)* $($types)* as $crate::Decorator>::__RERUNS)*;
            type __Reruns = $crate::__private::Flag<__RERUNS>;
            trait __Taken: $crate::__private::Sized {
                fn __mention(self) {}
            }
            trait __Borrowed {
                fn __mention(&self) {}
            }
            impl<T> __Taken for T where __Reruns: $crate::__private::Is<false, T> {}
            impl<T> __Borrowed for T where __Reruns: $crate::__private::Is<true, T> {}
            $crate::__backwards! { $({ $crate::__last!($($word)+).__mention(); })+ }
            $crate::__private::never();
        }
        $($crate::__assigned! { $($word)+ })+
    };
    (
        move: $move:tt instances: $instances:tt
        body: { mentions: $m:tt ordered: $o:tt owned: [$([$($word:tt)+])*] $($body:tt)* }
    ) => {
        $crate::__backwards! { $({ let _ = &$crate::__last!($($word)+); })* }
        $($crate::__assigned! { $($word)+ })*
    };
}

/// Writes statements in reverse. A closure drops its captures in the order in which it first names
/// them, and a function drops its last parameter first. The twin tests watch over that.
#[doc(hidden)]
#[macro_export]
macro_rules! __backwards {
    () => {};
    ({ $($first:tt)* } $($($rest:tt)+)?) => {
        $($crate::__backwards! { $($rest)+ })?
        $($first)*
    };
}

/// A dead assignment shows the compiler that a variable has a destructor to read it. Without one, a
/// closure's `self.armed = false` is reported as never read.
#[doc(hidden)]
#[macro_export]
macro_rules! __assigned {
    (mut $name:ident) => {
        if false {
            $name = $crate::__private::Output::NEW.value();
            let _ = &$name;
        }
    };
    ($name:ident) => {};
}

/// The name in `name` or `mut name`.
#[doc(hidden)]
#[macro_export]
macro_rules! __last {
    (mut $name:ident) => {
        $name
    };
    ($name:ident) => {
        $name
    };
}

/// Makes an `Output`'s type the return type of the function or closure around it. The type is still
/// open at the `return`, which would draw a warning if it were known to be `!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __returns {
    (output: $output:tt []) => {
        let __open = $crate::__private::Output::NEW;
        if let $crate::__private::Some(__value) = __open.none() {
            return __value;
        }
        __open.is($output);
    };
}
