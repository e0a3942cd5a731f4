extension JS {
    @inline(never)
    static func set(_ target: JSValue, _ name: JSValue, _ value: JSValue) throws {
        if case .number(let index) = name, let list = target.reference as? JSList, !isFrozen(list) {
            if try list.assign(value, at: exactIndex(index)) { return }
        }
        let key = try toKey(name)
        guard let object = target.reference else {
            throw JSException.typeError("Cannot set property '\(primitiveToText(key))' of \(primitiveToText(target))")
        }
        let found = object.jsLookup(key)
        if let found, found.isAccessor {
            guard let setter = found.value.cast(JSAccessor.self).setter else {
                throw JSException.typeError(
                    "Cannot set property \(primitiveToText(key)) of #<Object> which has only a getter")
            }
            try setter.callWith(target, value)
        } else if let found, isFrozen(object) || !found.allows(JSProperty.writable) {
            throw JSException.typeError("Cannot assign to read only property '\(primitiveToText(key))' of object")
        } else if isFrozen(object) {
            throw JSException.typeError("Cannot add property \(primitiveToText(key)), object is not extensible")
        } else {
            try put(object, key, value)
        }
    }

    private static func put(_ object: JSObject, _ key: JSValue, _ value: JSValue) throws {
        if let list = object as? JSList {
            if try list.assign(value, at: JSKeys.index(of: key)) { return }
            if let array = list as? AnyJSArray, JSKeys.isLength(key) { return try array.setLength(toNumber(value)) }
        }
        let isListed = JSFieldList.contains(object.fieldNames(), key)
        guard isListed || JSFieldList.contains(object.spareFieldNames(), key) else {
            object.jsTable().entry(adding: key).pointee.value = value
            return
        }
        object.writeField(key.asString, value)
        if let entry = object.jsProperties?.entry(for: key) {
            if entry.pointee.flags == JSProperty.addedField { return }
            object.jsTable().remove(entry)
        } else if isListed {
            return
        }
        object.jsDefine(key, .undefined, flags: JSProperty.addedField)
    }

    @inline(never)
    static func delete(_ target: JSValue, _ name: JSValue) throws -> Bool {
        let key = try toKey(name)
        guard let object = JSProperties.holder(of: target) else {
            throw JSProperties.unreadable(target, primitiveToText(key))
        }
        guard let property = object.jsOwn(key) else { return true }
        let index = object is JSList ? JSKeys.index(of: key) : -1
        guard !isFrozen(object), property.allows(JSProperty.configurable), index < 0 || object is AnyJSArray else {
            throw JSException.typeError("Cannot delete property '\(primitiveToText(key))' of #<Object>")
        }
        if index >= 0 {
            target.asArray.store(nil, at: index)
        } else if let entry = object.jsProperties?.entry(for: key), entry.pointee.flags < JSProperty.addedField {
            object.jsTable().remove(entry)
        } else {
            object.writeField(key.asString, .undefined)
            object.jsDefine(key, .undefined, flags: JSProperty.deletedField)
        }
        return true
    }

    private static func isFrozen(_ object: JSObject) -> Bool { object.jsProperties?.isFrozen ?? false }
}
