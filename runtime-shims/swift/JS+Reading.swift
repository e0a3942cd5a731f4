extension JS {
    @inline(never)
    static func get(_ target: JSValue, _ key: JSValue) throws -> JSValue {
        if case .number(let number) = key, exactIndex(number) >= 0 {
            let index = exactIndex(number)
            if let list = target.reference as? JSList, index < list.count {
                return list.element(at: index) ?? .undefined
            }
            if case .string(let text) = target, index < text.count { return .string(text.part(index, index + 1)) }
        }
        return try JSProperties.read(target, toKey(key))
    }

    static func has(_ target: JSValue, _ key: JSValue) throws -> Bool {
        guard let object = target.reference else {
            throw JSException.typeError(
                "Cannot use 'in' operator to search for '\(primitiveToText(key))' in \(primitiveToText(target))")
        }
        return object.jsLookup(try toKey(key)) != nil
    }
}
