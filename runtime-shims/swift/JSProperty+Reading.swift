extension JSProperty {
    func read(on receiver: JSValue) throws -> JSValue {
        isAccessor ? try value.cast(JSAccessor.self).getter?.callWith(receiver) ?? .undefined : value
    }
}
