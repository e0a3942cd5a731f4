/// Property keys, which are strings and symbols.
enum JSKeys {
    static func key(ofPrimitive value: JSValue) -> JSValue {
        value.isString || value.isSymbol ? value : .string(JS.primitiveToText(value))
    }

    /// The array index that a key spells, or -1.
    @inline(never)
    static func index(of key: JSValue) -> Int {
        guard case .string(let text) = key, !text.isEmpty, text.count <= 10 else { return -1 }
        var index = 0
        for position in 0..<text.count {
            let digit = Int(text[position]) &- 0x30
            guard digit >= 0, digit <= 9, index > 0 || position == 0 else { return -1 }
            index = index &* 10 &+ digit
        }
        return index < 0xFFFF_FFFF ? index : -1
    }

    static func isLength(_ key: JSValue) -> Bool {
        if case .string(let text) = key { text == "length" } else { false }
    }
}
