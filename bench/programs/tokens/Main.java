// Measures scanning and building text: a tokenizer, a recursive-descent calculator and run-length encoding.
import java.util.ArrayList;
import java.util.List;

public class Main {
    sealed interface Token {}
    record Literal(int value) implements Token {}
    record Symbol(char text) implements Token {}

    static long seed = 42;
    static int random(int limit) {
        seed = seed * 48271 % 2147483647;
        return (int) seed % limit;
    }

    static String generate(int depth) {
        if (depth == 0) return String.valueOf(random(1000));
        return "(" + generate(depth - 1) + " " + "+-*".charAt(random(3)) + " " + generate(depth - 1) + ")";
    }

    static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    static List<Token> tokenize(String source) {
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < source.length()) {
            char character = source.charAt(at);
            if (character == ' ') at++;
            else if (isDigit(character)) {
                int start = at;
                while (at < source.length() && isDigit(source.charAt(at))) at++;
                tokens.add(new Literal(Integer.parseInt(source.substring(start, at))));
            } else {
                tokens.add(new Symbol(character));
                at++;
            }
        }
        return tokens;
    }

    static final class Parser {
        private final List<Token> tokens;
        private int position;
        Parser(List<Token> tokens) { this.tokens = tokens; }

        int expression() {
            if (tokens.get(position++) instanceof Literal literal) return literal.value();
            int left = expression();
            Token operator = tokens.get(position++);
            int right = expression();
            position++;
            if (!(operator instanceof Symbol symbol)) throw new IllegalStateException("expected an operator");
            return switch (symbol.text()) {
                case '+' -> (left + right) % 10007;
                case '-' -> (left - right + 10007) % 10007;
                default -> left * right % 10007;
            };
        }
    }

    static String encode(String text) {
        StringBuilder result = new StringBuilder();
        int run = 0;
        char last = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == last) run++;
            else {
                if (run > 1) result.append(run);
                if (run > 0) result.append(last);
                last = character;
                run = 1;
            }
        }
        return result.append(run).append(last).toString();
    }

    public static void main(String[] args) {
        int total = 0, encoded = 0;
        for (int round = 0; round < 150; round++) {
            String source = generate(13);
            total += new Parser(tokenize(source)).expression();
            encoded += encode(source).length();
        }
        System.out.println("total " + total);
        System.out.println("encoded " + encoded);
    }
}
