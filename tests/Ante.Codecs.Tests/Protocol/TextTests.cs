using CsCheck;

namespace Ante.Codecs.Tests.Protocol;

internal sealed class TextTests
{
    [Test]
    public void ASCII_text_that_fits_comes_back() => Gen.String[Gen.Char[' ', '~'], 0, ClassName.MaxLength].Sample(text =>
    {
        var name = new ClassName(text);
        Assert.That((name.ToString(), name.Bytes.Length, name.IsEmpty), Is.EqualTo((text, text.Length, text.Length == 0)));
        Assert.That(name.Padded.ToArray(), Is.EqualTo(text.PadRight(ClassName.MaxLength, '\0').Select(letter => (byte)letter)));
    });

    [TestCase("NINECHARS")]
    [TestCase("café")]
    [TestCase("A\0B")]
    public void Text_that_is_too_long_or_not_ASCII_is_refused(string text) =>
        Assert.That(() => new ClassName(text), Throws.ArgumentException.With.Message.Contains("up to 8 ASCII characters"));

    [Test]
    public void Texts_are_equal_when_their_characters_are()
    {
        var ids = Gen.String[Gen.Char['a', 'b'], 0, 2].Select(end => new string('x', OrderId.MaxLength - 2) + end);
        Gen.Select(ids, ids).Sample((a, b) =>
        {
            var (x, y) = (new OrderId(a), new OrderId(b));
            Assert.That(new[] { x == y, !(x != y), x.Equals((object)y) }, Has.All.EqualTo(a == b));
            Assert.That(new HashSet<OrderId> { x, y }, Has.Count.EqualTo(a == b ? 1 : 2));
        });
    }

    [Test]
    public void Bytes_after_the_first_zero_do_not_print_but_do_tell_texts_apart()
    {
        var name = Sbe.Read<ClassName>("AB\0CDEFG"u8, 0);

        Assert.That(name.ToString(), Is.EqualTo("AB"));
        Assert.That(name, Is.Not.EqualTo(new ClassName("AB")));
    }

    [Test]
    public void An_enum_value_is_described_in_the_schemas_words_or_else_by_its_name()
    {
        Assert.That(RejectReason.CrossedQuote.Describe(), Is.EqualTo("the bid must be below the offer"));
        Assert.That(Side.Buy.Describe(), Is.EqualTo("Buy"));
    }
}
