extension AnyJSArray {
    @discardableResult
    func sortStructs<Element: JSStruct>(
        _ type: Element.Type, _ compare: @escaping Comparator<Element>
    ) throws -> AnyJSArray {
        let values = definedValues()
        values.convert(toStructs: type)
        guard values.storage == .structs || values.count <= 1 else { JS.unreachable() }
        return try arrange(values, comparing: compare)
    }
}
