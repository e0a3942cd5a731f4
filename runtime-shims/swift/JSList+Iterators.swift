extension JSList {
    final func keys() -> JSIterator { JSListIterator(self, kind: .keys) }
    final func values() -> JSIterator { JSListIterator(self, kind: .values) }
    final func entries() -> JSIterator { JSListIterator(self, kind: .entries) }
}

private final class JSListIterator: JSIterator {
    private let list: JSList
    private let kind: JSIterationKind
    private var index = 0

    init(_ list: JSList, kind: JSIterationKind) {
        self.list = list
        self.kind = kind
    }

    override func step(_: JSValue) -> Bool {
        guard !isDone, index < list.count else { return end() }
        value = kind.element(key: .number(Double(index)), value: list.element(at: index) ?? .undefined)
        index += 1
        return true
    }

    override func jsTag() -> JSString { "Array Iterator" }
}
