extension JSList {
    final func keys() -> JSIterator { JSListIterator(self, kind: .keys) }
    final func values() -> JSIterator { JSListIterator(self, kind: .values) }
    final func entries() -> JSIterator { JSListIterator(self, kind: .entries) }
}

private final class JSListIterator: JSKeyedIterator {
    private let list: JSList
    private var index = 0

    init(_ list: JSList, kind: JSIterationKind) {
        self.list = list
        super.init(kind: kind)
    }

    override func step(_: JSValue) -> Bool {
        guard !isDone, index < list.count else { return end() }
        give(key: .number(Double(index)), value: list.element(at: index) ?? .undefined)
        index += 1
        return true
    }

    override func jsTag() -> JSString { "Array Iterator" }
}
