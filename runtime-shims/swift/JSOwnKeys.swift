enum JSOwnKeys {
    /// In JavaScript's order: indices, names, then symbols. Those that are not enumerable are included.
    @inline(never)
    static func all(of object: JSObject) -> AnyJSArray {
        let (keys, indices, symbols) = (AnyJSArray(), AnyJSArray(), AnyJSArray())
        func add(_ key: JSValue) {
            let index = JSKeys.index(of: key)
            if index >= 0 {
                indices.append(.number(Double(index)))
            } else {
                (key.isSymbol ? symbols : keys).append(key)
            }
        }
        if let list = object as? JSList {
            for index in 0..<list.count where list.element(at: index) != nil { indices.append(.number(Double(index))) }
            if list.hasOwnLength { keys.append(.string("length")) }
        }
        let fields = object.fieldNames()
        var start = 0
        while start < fields.count {
            let end = JSFieldList.endOfName(in: fields, from: start)
            let key = JSValue.string(fields.part(start, end))
            if object.jsProperties?.entry(for: key) == nil { add(key) }
            start = end + 1
        }
        if let table = object.jsProperties {
            for index in 0..<table.used where table.entries[index].isLive {
                let key = table.entries[index].key
                if table.entries[index].flags != JSProperty.deletedField || object.jsOwn(key) != nil { add(key) }
            }
        }
        if indices.count == 0 { return keys.withElementsOf(symbols) }
        JSNumberSort.sort(indices.numbers, count: indices.count)
        let ordered = AnyJSArray()
        for index in 0..<indices.count { ordered.append(.string(JS.text(indices.numbers[index]))) }
        return ordered.withElementsOf(keys).withElementsOf(symbols)
    }

    /// What `Object.keys` gives.
    static func enumerableNames(of object: JSObject) -> AnyJSArray {
        let names = AnyJSArray()
        for key in all(of: object).eachValue where key.isString && isEnumerable(object, key) { names.append(key) }
        return names
    }

    static func isEnumerable(_ object: JSObject, _ key: JSValue) -> Bool {
        object.jsOwn(key)?.allows(JSProperty.enumerable) ?? false
    }
}
