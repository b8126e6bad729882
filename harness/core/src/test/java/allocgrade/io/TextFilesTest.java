package allocgrade.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      UTF-8        | Zoë 张三
      UTF-16LE     | Zoë 张三
      UTF-16BE     | Zoë 张三
      UTF-32LE     | Zoë 张三
      UTF-32BE     | Zoë 张三
      windows-1252 | José
      windows-1252 | Müller
      windows-1252 | Conceição
      windows-1252 | Åsa Hämäläinen
      windows-1252 | it’s “free” – 5 €, 3 µs, £4
      windows-1252 | café\\n
      windows-1250 | Łukasz Wałęsa
      windows-1250 | Příliš krátká – chybí závěr
      windows-1254 | Çağrı Ayşe
      windows-1252 | Søren Ærø, Þóra, François Müller, 20 °C
      IBM850       | Hämäläinen
      IBM850       | José Müller
      x-MacRoman   | José Müller
      GBK          | 张三
      GBK          | 王伟
      GBK          | 李娜
      GBK          | 合并相邻的空闲块，然后返回地址。
      GBK          | 分配内存失败誠
      windows-1251 | Иванов Иван
      windows-1251 | объединяем соседние свободные блоки
      windows-1253 | συγχώνευση των γειτονικών ελεύθερων τμημάτων
      windows-31j  | 隣の空きブロックを結合する
      EUC-KR       | 인접한 빈 블록을 하나로 합치고 주소를 반환한다
      Big5         | 合併相鄰的空間，然後回傳這個位置的大小
      """)
  void textComesBackAsItWasTyped(String charset, String words) {
    String text = "String name = \"" + words + "\";\r\nint size;\n";
    byte[] saved = text.getBytes(Charset.forName(charset));

    TextFiles.Decoded decoded = TextFiles.decode(saved);

    assertThat(decoded.text()).isEqualTo(text);
    assertThat(decoded.encode(text)).isEqualTo(saved);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkIsTakenOffAndPutBack(String charset) {
    byte[] saved = "\uFEFFid,Zoë\n".getBytes(Charset.forName(charset));

    TextFiles.Decoded decoded = TextFiles.decode(saved);

    assertThat(decoded.text()).isEqualTo("id,Zoë\n");
    assertThat(decoded.encode(decoded.text())).isEqualTo(saved);
  }

  @Test
  void aStrayByteDoesNotGarbleUtf8() {
    byte[] saved = "José Müller, Zoë, Ren?e".getBytes(StandardCharsets.UTF_8);
    saved[saved.length - 2] = (byte) 0xE9;

    assertThat(TextFiles.decode(saved).text()).isEqualTo("José Müller, Zoë, Renée");
  }

  @Test
  void anyBytesSurviveWithTheirQuotesAndLineEnds() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      byte[] bytes = new byte[1 + random.nextInt(24)];
      for (int i = 0; i < bytes.length; i++) {
        int ascii = "\"\n',a\\".charAt(random.nextInt(6));
        bytes[i] = (byte) (random.nextInt(3) == 0 ? ascii : 0x80 + random.nextInt(0x7E));
      }

      TextFiles.Decoded decoded = TextFiles.decode(bytes);

      if (!decoded.charset().equals(StandardCharsets.UTF_8)) {
        assertThat(decoded.encode(decoded.text())).isEqualTo(bytes);
      }
      assertThat(delimiters(decoded.text()))
          .isEqualTo(delimiters(new String(bytes, StandardCharsets.ISO_8859_1)));
    }
  }

  private static String delimiters(String text) {
    return text.replaceAll("[^\"\n',]", "");
  }
}
