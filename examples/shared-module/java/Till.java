import com.example.shop.Basket;
import com.example.shop.Line;
import java.util.List;

public class Till {
  public static void main(String[] args) {
    double cents = Basket.total(List.of(new Line(250, 3), new Line(199, 1)));
    System.out.println(Basket.label(cents));
  }
}
