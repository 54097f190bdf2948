using static Ante.Codecs.Tests.Generator.SmallSchema;

namespace Ante.Codecs.Tests.Generator;

/// <summary>What is wrong or not implemented gives SBE001 with its line and cause, and no code.</summary>
internal sealed class RefusalTests
{
    private const string Length = "<type name='length' primitiveType='uint8'/>";
    private const string VarData = "<type name='varData' primitiveType='uint8' length='0'/>";
    private const string Member = "<type name='m' primitiveType='int8'/>";

    [TestCase("version='2'", "version='2' byteOrder='bigEndian'", "only littleEndian")]
    [TestCase("version='2'", "version='2' headerType='other'", "headerType is not implemented")]
    [TestCase("version='2'", "version='-1'", "version must be a number")]
    [TestCase("id='1' version", "id='65536' version", "id must be a number")]
    [TestCase("package='small'", "", "package is missing")]
    [TestCase("package='small'", "package='my-codecs'", "package must be identifiers")]
    [TestCase("package='small'", "package='a..b'", "package must be identifiers")]
    [TestCase("package='small'", "package='system.span'", "package cannot be within System")]
    [TestCase("<types>", "<types package='other'>", "package is not implemented")]
    [TestCase("messageSchema", "schema", "expected a messageSchema")]
    [TestCase("messageHeader", "header", "messageHeader is not declared")]
    [TestCase("'version' primitiveType='uint16'", "'version' primitiveType='uint8'", "only the standard messageHeader")]
    [TestCase("<sbe:messageSchema ", "<!DOCTYPE s [<!ENTITY e ''>]><sbe:messageSchema ", "DOCTYPE is not implemented")]
    public void A_fault_of_the_whole_schema_is_refused(string good, string bad, string cause) =>
        AssertRefused(With().Replace(good, bad), RootLine, cause);

    [TestCase("", 1, "Root element is missing")]
    [TestCase("<a>\n<b>\n</a>", 3, "does not match")]
    public void Broken_XML_is_refused(string xml, int line, string cause) => AssertRefused(xml, line, cause);

    [Test]
    public void A_schema_with_no_message_is_refused() => AssertRefused(
        With().Replace("<sbe:message name='M' id='1'>", "").Replace("</sbe:message>", ""), RootLine, "at least one message");

    [TestCase("primitiveType='int128'", "must name a primitive type")]
    [TestCase("primitiveType='int8' presence='constant'", "constant\" is not implemented")]
    [TestCase("primitiveType='int8' valueRef='E.a'", "valueRef is not implemented")]
    [TestCase("primitiveType='int8' offset='2'", "offset is not implemented")]
    [TestCase("primitiveType='int8' length='4'", "only arrays of char")]
    [TestCase("primitiveType='char' length='0'", "length must be at least 1")]
    [TestCase("primitiveType='char' length='4' characterEncoding='UTF-16'", "only ASCII")]
    [TestCase("primitiveType='char' length='4' presence='optional' nullValue='x'", "only numbers and enums can be optional")]
    [TestCase("primitiveType='int8' nullValue='128'", "from -128 to 127")]
    [TestCase("primitiveType='uint16' nullValue='-1'", "from 0 to 65535")]
    [TestCase("primitiveType='int8' nullValue='0x10'", "from -128 to 127")]
    [TestCase("primitiveType='char' nullValue='32'", "one ASCII character")]
    [TestCase("primitiveType='float' nullValue='none'", "not a finite float")]
    [TestCase("primitiveType='float' nullValue='1e39'", "not a finite float")]
    [TestCase("primitiveType='int8' sinceVersion='3'", "above the schema's version")]
    public void A_faulty_simple_type_is_refused(string attributes, string cause) =>
        AssertRefused(With(types: $"<type name='T' {attributes}/>"), TypesLine, cause);

    [TestCase("<type primitiveType='int8'/>", "name is missing")]
    [TestCase("<type name='a b' primitiveType='int8'/>", "not an identifier")]
    [TestCase("<type name='a&#10;' primitiveType='int8'/>", "not an identifier")]
    [TestCase("<type name='Word' primitiveType='int8'/>", "name is used twice")]
    [TestCase("<type name='uint8' primitiveType='int64'/>", "a primitive type has this name")]
    [TestCase("<sbe:type name='T' primitiveType='int8'/>", "must not be in an XML namespace")]
    [TestCase("<union name='T'/>", "not implemented")]
    [TestCase($"<composite name='T' offset='1'>{Member}</composite>", "offset is not implemented")]
    [TestCase("<enum name='T' encodingType='uint8' nullValue='0'><validValue name='a'>1</validValue></enum>", "nullValue is not")]
    public void A_faulty_declaration_is_refused(string type, string cause) => AssertRefused(With(types: type), TypesLine, cause);

    [TestCase("uint8", "", "at least one validValue")]
    [TestCase("uint8", "256", "from 0 to 255")]
    [TestCase("uint8", "-1", "from 0 to 255")]
    [TestCase("uint8", "one", "from 0 to 255")]
    [TestCase("uint8", "255", "means absent")]
    [TestCase("int16", "-32768", "means absent")]
    [TestCase("uint8", "1 01", "value is used twice")]
    [TestCase("char", "65", "one ASCII character")]
    [TestCase("char", "é", "one ASCII character")]
    [TestCase("float", "1", "encodingType must be one of")]
    [TestCase("uint64", "1", "encodingType must be one of")]
    [TestCase("Late", "1", "encodingType must be one of")]
    public void A_faulty_enum_is_refused(string encoding, string values, string cause) =>
        AssertRefused(With(types: Choices("enum", "validValue", encoding, values)), TypesLine, cause);

    [TestCase("uint8", "", "at least one choice")]
    [TestCase("uint8", "8", "from 0 to 7")]
    [TestCase("uint64", "64", "from 0 to 63")]
    [TestCase("uint64", "-1", "from 0 to 63")]
    [TestCase("uint8", "1 1", "value is used twice")]
    [TestCase("int8", "7", "encodingType must be one of")]
    [TestCase("char", "1", "encodingType must be one of")]
    public void A_faulty_set_is_refused(string encoding, string bits, string cause) =>
        AssertRefused(With(types: Choices("set", "choice", encoding, bits)), TypesLine, cause);

    [TestCase("", "at least one member")]
    [TestCase(Member + Member, "name is used twice")]
    [TestCase("<type name='m' primitiveType='int8' offset='4'/>", "offset is not implemented")]
    [TestCase("<type name='m' primitiveType='char' length='4'/>", "length is not implemented")]
    [TestCase("<type name='m' primitiveType='int8' presence='constant'>1</type>", "presence is not implemented")]
    [TestCase("<type name='m' primitiveType='int8' sinceVersion='1'/>", "added later")]
    [TestCase("<ref name='m' type='Late'/>", "added later")]
    [TestCase("<ref name='m' type='blob'/>", "cannot be optional, variable")]
    [TestCase("<ref name='m' type='T'/>", "contains itself")]
    [TestCase("<ref name='m' type='Nothing'/>", "Nothing is not declared")]
    [TestCase("<ref name='m' type='int8'/>", "must name a declared type")]
    [TestCase($"<composite name='m'>{Member}</composite>", "use a ref")]
    [TestCase($"<type name='length' primitiveType='int8'/>{VarData}", "uint8, uint16 or uint32")]
    [TestCase($"<type name='length' primitiveType='char'/>{VarData}", "uint8, uint16 or uint32")]
    [TestCase($"<type name='length' primitiveType='uint32'/>{VarData}", "needs a maxValue")]
    [TestCase($"<type name='length' primitiveType='uint32' maxValue='2147483648'/>{VarData}", "from 0 to 2147483647")]
    [TestCase($"<type name='length' primitiveType='uint8' maxValue='255'/>{VarData}", "from 0 to 254")]
    [TestCase("<type name='numInGroup' primitiveType='uint16' maxValue='65535'/>", "from 0 to 65534")]
    [TestCase("<type name='numInGroup' primitiveType='uint16' minValue='1'/>", "minValue is not implemented")]
    [TestCase($"<type name='length' primitiveType='uint8' offset='2'/>{VarData}", "offset is not implemented")]
    [TestCase($"{Length}<type name='varData' primitiveType='uint8' length='0' offset='4'/>", "offset is not implemented")]
    [TestCase($"{Length}<type name='varData' primitiveType='uint16' length='0'/>", "uint8 or char of length 0")]
    [TestCase($"{Length}<type name='varData' primitiveType='uint8' length='4'/>", "uint8 or char of length 0")]
    public void A_faulty_composite_is_refused(string members, string cause) =>
        AssertRefused(With(types: $"<composite name='T'>{members}</composite>"), TypesLine, cause);

    [TestCase("<field name='a' id='1'/>", "type is missing")]
    [TestCase("<field name='a' type='int8'/>", "id is missing")]
    [TestCase("<field name='a' id='1' type='Nothing'/>", "Nothing is not declared")]
    [TestCase("<field name='a' id='1' type='blob'/>", "belongs in a data element")]
    [TestCase("<field name='a' id='1' type='Word' presence='optional'/>", "only numbers and enums can be optional")]
    [TestCase("<field name='a' id='1' type='int8' presence='constant'/>", "constant\" is not implemented")]
    [TestCase("<field name='a' id='1' type='int8' nullValue='0'/>", "nullValue is not implemented")]
    [TestCase("<field name='a' id='1' type='int8' sinceVersion='3'/>", "above the schema's version")]
    [TestCase("<field name='a' id='1' type='int8' offset='65535'/>", "beyond the 65,535 bytes")]
    [TestCase("<sbe:field name='a' id='1' type='int8'/>", "must not be in an XML namespace")]
    [TestCase("<note name='a' id='1'/>", "expected fields, then groups, then data")]
    [TestCase($"{Field}<field name='a' id='1' type='int8' offset='0'/>", "overlaps")]
    [TestCase($"{Field}<field name='f' id='1' type='int8'/>", "name is used twice")]
    [TestCase($"{Field}<field name='a' id='099' type='int8'/>", "id is used twice")]
    [TestCase($"<data name='a' id='1' type='blob'/>{Field}", "expected fields, then groups, then data")]
    [TestCase($"<data name='a' id='1' type='blob'/><group name='g' id='2'>{Field}</group>", "then groups, then data")]
    [TestCase("<data name='a' id='1' type='Word'/>", "a length and varData")]
    [TestCase("<data name='a' id='1' type='blob' presence='optional'/>", "presence is not implemented")]
    [TestCase($"<group name='g' id='1' dimensionType='messageHeader'>{Field}</group>", "a uint8 or uint16 numInGroup")]
    [TestCase($"<group name='g' id='1' blockLength='0'>{Field}</group>", "less than its fields need")]
    [TestCase("<group name='g' id='1'/>", "a group needs a field")]
    [TestCase("<group name='g' id='1'><field name='a' id='2' type='Late'/></group>", "a group needs a field")]
    public void A_faulty_part_of_a_message_is_refused(string parts, string cause) =>
        AssertRefused(With(parts: parts), PartsLine, cause);

    [TestCase("'numInGroup' primitiveType='uint32'")]
    [TestCase("'numInGroup' primitiveType='char'")]
    public void A_group_count_of_another_type_is_refused(string count) => AssertRefused(
        With(parts: $"<group name='g' id='1'>{Field}</group>").Replace("'numInGroup' primitiveType='uint16'", count),
        PartsLine,
        "a uint8 or uint16 numInGroup");

    [TestCase($"<field name='a' id='1' type='Late'/>{Field}", "moves this older field")]
    [TestCase("<data name='a' id='1' type='blob' sinceVersion='1'/><data name='b' id='2' type='blob'/>", "follows a newer")]
    [TestCase($"<group name='g' id='1' sinceVersion='1'>{Field}</group><data name='b' id='2' type='blob'/>", "follows a newer")]
    [TestCase($"<group name='g' id='1'>{Field}<data name='b' id='2' type='blob' sinceVersion='1'/></group>", "only gain fields")]
    public void An_addition_that_would_make_an_older_reader_misread_is_refused(string parts, string cause) =>
        AssertRefused(With(parts: parts), PartsLine, cause);

    [TestCase("<sbe:message name='M' id='2'/>", "name is used twice")]
    [TestCase("<sbe:message name='N' id='01'/>", "id is used twice")]
    [TestCase("<sbe:message name='N'/>", "id is missing")]
    [TestCase("<sbe:message name='N' id='65536'/>", "id must be a number")]
    [TestCase($"<sbe:message name='N' id='2' blockLength='0'>{Field}</sbe:message>", "less than its fields need")]
    [TestCase("<xi:include xmlns:xi='http://www.w3.org/2001/XInclude' href='more.xml'/>", "not implemented")]
    public void A_faulty_message_is_refused(string message, string cause) =>
        AssertRefused(With(messages: message), MessagesLine, cause);

    [TestCase("", "<field name='length' id='1' type='int8'/>", "", PartsLine, "Length")]
    [TestCase("", $"{Field}<field name='F' id='1' type='int8'/>", "", PartsLine, "F")]
    [TestCase("<type name='word' primitiveType='int8'/>", "", "", TypesLine, "Word")]
    [TestCase("<composite name='Px'><type name='px' primitiveType='int8'/></composite>", "", "", TypesLine, "Px")]
    [TestCase("<set name='S' encodingType='uint8'><choice name='none'>0</choice></set>", "", "", TypesLine, "None")]
    [TestCase("", $"<group name='g' id='1'>{Field}</group>", "<message name='MGEntry' id='2'/>", MessagesLine, "MGEntry")]
    public void A_name_that_would_clash_is_refused(string types, string parts, string messages, int line, string name) =>
        AssertRefused(With(types, parts, messages), line, $"already uses the name {name}");

    [Test]
    public void The_second_schema_of_a_package_is_refused() => Assert.That(
        new Generation(("a.xml", With()), ("b.xml", With())).Refusals,
        Has.One.Items.And.One.StartsWith("b.xml(1): Error SBE001: ").And.One.Contains("a.xml has the same package"));

    private static string Choices(string kind, string choice, string encoding, string values)
    {
        var choices = values.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select((value, index) => $"<{choice} name='v{index}'>{value}</{choice}>");
        return $"<{kind} name='T' encodingType='{encoding}'>{string.Concat(choices)}</{kind}>";
    }

    private static void AssertRefused(string xml, int line, string cause)
    {
        var generation = new Generation(xml);
        Assert.That(generation.Refusals, Has.Length.EqualTo(1));
        Assert.That(generation.Refusals[0], Does.StartWith($"schema.xml({line}): Error SBE001: ").And.Contain(cause));
        Assert.That(generation.Sources, Is.Empty);
    }
}
