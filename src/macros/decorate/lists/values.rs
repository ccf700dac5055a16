//! Evaluates the layers' guards, computed values and fields, when the call starts.
//!
//! ```text
//! In:  { id, size: text.len(), %path } if id > 0
//! Out: let __values = if id > 0 { Some((text.len(), Field::__display(&path))) } else { None };
//! ```

/// Binds each layer's `values`, which wait until the call gets there. Inside a layer that reruns,
/// each run gets a clone. The facts come twice: to be looked into, and to be handed on.
#[doc(hidden)]
#[macro_export]
macro_rules! __values {
    (
        facts: {
            name: $name:tt kind: $(sync $(@ $sync:tt)?)? $(async $(@ $async:tt)?)?
            parameters: $texts:tt $($more:tt)*
        }
        $($state:tt)*
    ) => {
        $crate::__values! {
            runs: $(__runs $($sync)?)? $(__async_runs $($async)?)? for: ($name $texts) $($state)*
        }
    };
    (
        runs: $runs:ident for: $for:tt
        patterns: [$((
            $([name] $plain:tt $plain_pattern:tt)? $([pattern wild] $wild:tt $wild_pattern:tt)?
            $([pattern] $name:tt $pattern:tt)?
        ))*]
        facts: $facts:tt
        $({
            $layer:tt values: $values:tt guard: $guard:tt function: [$($function:tt $names:tt)?]
            computed: $computed:tt
        })*
    ) => {
        $($(let $function = $crate::__describe! { $facts entries: $names };)?)*
        let ($($values,)*) = $crate::__with_bindings! {
            [$($(($name $pattern))?)*]
            ($($crate::__layer_values! { $guard $for $layer [$($function)?] $computed },)*)
        };
        let __runs = $crate::__private::RunsOnce;
        $(
            let $values = __runs.store($values);
            let $values = $values.share();
            let __runs = $layer.$runs(__runs);
        )*
    };
}

/// One layer's values, if its guard holds.
#[doc(hidden)]
#[macro_export]
macro_rules! __layer_values {
    ([($guard:expr)] $($rest:tt)*) => {
        if $guard {
            $crate::__private::Some($crate::__layer_values! { [] $($rest)* })
        } else {
            $crate::__private::None
        }
    };
    ([] $for:tt $layer:tt $function:tt []) => {
        ()
    };
    ([] $for:tt $layer:tt [$function:tt] [$(($key:tt $value:tt))+]) => {{
        let __used = (false $(|| $crate::__is_field!($value))+)
            && $crate::Decorator::uses_fields($layer, $function.__alone());
        ($($crate::__value!($value $for $layer __used),)+)
    }};
}

/// Whether an entry is a field.
#[doc(hidden)]
#[macro_export]
macro_rules! __is_field {
    (($(field)? $(short)? [$($sigil:tt)?] $($value:tt)*)) => {
        true
    };
    ($other:tt) => {
        false
    };
}

/// One value. Each is a statement, so that a lock that it takes is let go before the next.
#[doc(hidden)]
#[macro_export]
macro_rules! __value {
    ((value $value:expr) $($unused:tt)*) => {{
        let __value = $value;
        __value
    }};
    // Any name may be one of an async block's locals.
    ((bare $name:tt) ({block} $texts:tt) $($unused:tt)*) => {
        $crate::__clone_or_move!($name)
    };
    // The compiler's own error for an unknown name shows only the list, which may be a block's.
    ((bare $name:tt) ($function:tt $texts:tt) $layer:tt $used:tt) => {{
        {
            const __FOUND: $crate::__private::bool = $crate::__private::may_resolve(
                $crate::__private::stringify!($name),
                $crate::__private::stringify!($texts),
            );
            let $function = $crate::__private::Flag::<__FOUND>;
            $crate::__private::has_listed_name($layer, $function);
        }
        $crate::__clone_or_move!($name)
    }};
    ((lent self) $($unused:tt)*) => {
        $crate::__private::compile_error! {
            "a hook cannot be lent `self`: for a `&self`, list `self` and read `cx.receiver()`; \
             for a `&mut self`, call a decorated function that takes `this: &mut Self`, as the \
             recipe \"A hook that uses `&mut self`\" in docs/recipes.md shows"
        }
    };
    ((lent $name:tt) $($unused:tt)*) => {
        $crate::__private::compile_error! { $crate::__private::concat!(
            "only a parameter that is not skipped can be lent, and `",
            $crate::__private::stringify!($name), "` is none"
        ) }
    };
    ((short [] $($name:tt)*) $($unused:tt)*) => {
        $crate::__refuse! { unnamed_entry $($name)* }
    };
    ((short $sigil:tt $($name:tt)*) $for:tt $layer:tt $used:tt) => {
        $crate::__value!((field $sigil $($name)*) $for $layer $used)
    };
    ((field $sigil:tt $value:expr) $for:tt $layer:tt $used:tt) => {
        if $used {
            let __field = $crate::__field!($sigil $value);
            __field
        } else {
            $crate::Field::__UNUSED
        }
    };
}

/// A clone of a variable if it has one, and else the variable itself; see
/// `support/values/bare_name.rs`.
#[doc(hidden)]
#[macro_export]
macro_rules! __clone_or_move {
    ($name:tt) => {{
        use $crate::__private::MoveOtherwise as _;
        let __named = $crate::__private::BareName::NEW;
        if false {
            __named.is(&$name);
        }
        let (__taking, __ending) = (__named.taking(), $crate::__private::Ending::NEW);
        let __value = if __taking.clones() {
            __taking.clone_of(&$name)
        } else {
            __ending.reach();
            $name
        };
        __ending.is_for(__taking);
        __value
    }};
}

/// A field, which keeps its text on the heap.
#[cfg(feature = "std")]
#[doc(hidden)]
#[macro_export]
macro_rules! __field {
    ([] $value:expr) => {{
        use $crate::__private::field_functions::*;
        $crate::Field::__value(&$value)
    }};
    ([%] $value:expr) => {
        $crate::Field::__display(&$value)
    };
    ([?] $value:expr) => {
        $crate::Field::__debug(&$value)
    };
}

/// A field, which keeps its text on the heap.
#[cfg(not(feature = "std"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __field {
    ($($field:tt)*) => {
        $crate::__private::compile_error! {
            "a field needs the `std` feature of `decorum-rs`: write `name: expression`"
        }
    };
}
