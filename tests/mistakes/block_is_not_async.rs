fn main() {
    let _value = decorum::decorate!(decorum::Decorum => { 1 });
}
