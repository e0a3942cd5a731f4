extension JSObjects {
    static func toObject(_ value: JSValue) throws -> JSObject {
        guard let object = JSProperties.holder(of: value) else {
            throw JSException.typeError("Cannot convert undefined or null to object")
        }
        return object
    }

    static func keys(_ target: JSValue) throws -> AnyJSArray { JSOwnKeys.enumerableNames(of: try toObject(target)) }
    static func values(_ target: JSValue) throws -> AnyJSArray { try listProperties(target, withKeys: false) }
    static func entries(_ target: JSValue) throws -> AnyJSArray { try listProperties(target, withKeys: true) }

    private static func listProperties(_ target: JSValue, withKeys: Bool) throws -> AnyJSArray {
        let (object, result) = (try toObject(target), AnyJSArray())
        for key in JSOwnKeys.all(of: object).eachValue where key.isString {
            guard let property = object.jsOwn(key), property.allows(JSProperty.enumerable) else { continue }
            let value = try property.read(on: target)
            result.append(withKeys ? .object(AnyJSArray([key, value])) : value)
        }
        return result
    }

    static func getOwnPropertyNames(_ target: JSValue) throws -> AnyJSArray { try ownKeys(target, symbols: false) }
    static func getOwnPropertySymbols(_ target: JSValue) throws -> AnyJSArray { try ownKeys(target, symbols: true) }

    private static func ownKeys(_ target: JSValue, symbols: Bool) throws -> AnyJSArray {
        let result = AnyJSArray()
        for key in JSOwnKeys.all(of: try toObject(target)).eachValue where key.isSymbol == symbols {
            result.append(key)
        }
        return result
    }

    static func getPrototypeOf(_ target: JSValue) throws -> JSValue {
        JSValue(orNull: try toObject(target).jsPrototype())
    }

    static func hasOwn(_ target: JSValue, _ key: JSValue) throws -> Bool {
        try toObject(target).jsOwn(JS.toKey(key)) != nil
    }

    static func isEnumerable(_ target: JSValue, _ key: JSValue) throws -> Bool {
        try JSOwnKeys.isEnumerable(toObject(target), JS.toKey(key))
    }

    static func tagOf(_ value: JSValue) throws -> JSString {
        if let object = value.reference { try JSPrimitives.tagText(of: object) } else { JSRuntime.objectTag(value) }
    }
}
