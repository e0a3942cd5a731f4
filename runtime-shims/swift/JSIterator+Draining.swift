extension JSIterator {
    /// Runs `body` on each element, and closes the iterator if that throws.
    @inline(never)
    final func drainElements(_ body: (JSValue) throws -> Void) throws {
        while try advance() {
            do {
                try body(value)
            } catch {
                abandon()
                throw error
            }
        }
    }

    final func drainPairs(_ body: (JSValue, JSValue) throws -> Void) throws {
        try drainElements { pair in
            guard pair.reference != nil else {
                throw JSException.typeError("Iterator value \(JS.primitiveToText(pair)) is not an entry object")
            }
            try body(JS.get(pair, .number(0)), JS.get(pair, .number(1)))
        }
    }

    /// Appends each element to the array that a table holds under its key.
    final func distribute(into table: JSTable, by keyOf: (JSValue, _ index: JSValue) throws -> JSValue) throws {
        var index = 0.0
        try drainElements { element in
            let entry = table.entry(adding: try keyOf(element, .number(index)))
            if entry.pointee.value.reference == nil { entry.pointee.value = .object(AnyJSArray()) }
            entry.pointee.value.asArray.append(element)
            index += 1
        }
    }
}
