using System.Text;
using UavRecon.Engine.Scenarios;

namespace UavRecon.Engine.Formats.Import;

/// <summary>Bytes to text. Where a file is not Unicode, the code page under which it reads most like words is taken, and named.</summary>
internal static class TextDecoder
{
    private const string CommonKorean =
        "가간강거경계고공관광교구국군그금기길나남내노는다단당대도동등로리마면명문물미민방보복본부북사산삼상서석선설성소수시신아안양어에여역연영오용우운울원위유은을의이인일임자장재전정제조종주중지진차천청체초촌충치평포피하학한항해현호화회";

    static TextDecoder() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static IReadOnlyList<string> CodePages { get; } =
    ["windows-1252", "gb18030", "shift_jis", "euc-kr", "big5", "windows-1251", "windows-1254", "windows-1250"];

    public static (string Text, string? Guessed) Decode(byte[] bytes, string? codePage)
    {
        if (codePage is not null)
        {
            return (
                TryDecode(bytes, Named(codePage)) ?? throw new BadInputException(Messages.NotInEncoding.With(codePage)),
                null
            );
        }

        if (TryDecode(bytes, JsonText.UnicodeOf(bytes)) is { } unicode)
        {
            return (unicode, null);
        }

        // A stray byte does not make a UTF-8 file into another code page.
        var patched = Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF');
        if (patched.Count(letter => letter > 127) > 4 * patched.Count(letter => letter == '\uFFFD'))
        {
            return (patched, "utf-8");
        }

        var readings = CodePages
            .Select(name => (Text: TryDecode(bytes, Named(name))!, Name: name))
            .Where(reading => reading.Text is not null)
            .ToList();
        return readings.Count == 0
            ? throw new BadInputException(Messages.NotUnicode)
            : readings.MaxBy(reading => Likelihood(reading.Text, reading.Name));
    }

    /// <summary>Also makes the code pages known to the spreadsheet reader.</summary>
    public static Encoding Named(string name)
    {
        try
        {
            return Encoding.GetEncoding(name, EncoderFallback.ReplacementFallback, DecoderFallback.ExceptionFallback);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new BadInputException(
                Messages.MustBeOneOf.With("utf-8, " + string.Join(", ", CodePages), name.Excerpt())
            );
        }
    }

    private static string? TryDecode(byte[] bytes, Encoding encoding)
    {
        try
        {
            return encoding.GetString(bytes).TrimStart('\uFEFF');
        }
        catch (DecoderFallbackException)
        {
            return null;
        }
    }

    /// <summary>Each byte of a letter that is usual in the code page counts for it, each of any other against, and known headers most.</summary>
    private static double Likelihood(string whole, string codePage)
    {
        var (text, encoding) = (" " + whole[..Math.Min(whole.Length, 20_000)] + " ", Named(codePage));
        var score =
            20.0
            * text.Split(',', ';', '\t', '\n')
                .Take(60)
                .Count(cell => !Ascii.IsValid(cell) && HeaderWords.IsKnown(cell));

        // Russian fits a narrower range than Chinese, so its full fit says more. Korean shares the range, and shows only in its common syllables.
        var foreign = text.Count(letter => letter > 127);
        var weight =
            (codePage == "windows-1251" && foreign > 12)
            || (codePage == "euc-kr" && 2 * text.Count(CommonKorean.Contains) > foreign)
                ? 1.02
                : 1;
        for (var i = 1; i < text.Length - 1; i++)
        {
            if (char.IsAscii(text[i]))
            {
                continue;
            }

            var (letter, code) = (text[i], encoding.GetBytes(text[i].ToString()));
            var amongLatin = char.IsAsciiLetter(text[i - 1]) || char.IsAsciiLetter(text[i + 1]);
            var usual = codePage switch
            {
                "gb18030" => code is [(>= 0xB0 and <= 0xD7) or 0xA1 or 0xA3, >= 0xA1],
                "shift_jis" => code is [(>= 0x81 and <= 0x83) or (>= 0x88 and <= 0x98), _],
                "euc-kr" => code is [>= 0xB0 and <= 0xC8, >= 0xA1],
                "big5" => code is [>= 0xA1 and <= 0xC6, _],
                "windows-1251" => char.IsLetter(letter)
                    && !amongLatin
                    && !(char.IsUpper(letter) && char.IsLower(text[i - 1]))
                    && (!char.IsAscii(text[i - 1]) || !char.IsAscii(text[i + 1])),
                _ => "°º–—’“”€\u00A0".Contains(letter)
                    || (
                        amongLatin
                        && (
                            codePage switch
                            {
                                "windows-1254" => "çğıöşüâİ",
                                "windows-1250" => "ąćęłńóśźżáčďéěíňřšťúůýžőűöüăşţ",
                                _ => "àáâãäåæçèéêëíîïñóôõöøùúûüßœ",
                            }
                        ).Contains(char.ToLowerInvariant(letter))
                    ),
            };

            // A wide character in the middle of a Latin word is an accent misread.
            score += code.Length * (usual && !(code.Length > 1 && amongLatin) ? weight : -1);
        }

        return score;
    }
}
