using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static Ante.Codecs.Tests.Generator.SmallSchema;

namespace Ante.Codecs.Tests.Generator;

/// <summary>What the generator does not refuse compiles with no warning.</summary>
internal sealed class AcceptanceTests
{
    private const string Types = """
        <enum name='E' encodingType='int8'><validValue name='v'>1</validValue></enum>
        <set name='S' encodingType='uint8'><choice name='v'>1</choice></set>
        <type name='Real' primitiveType='float' presence='optional'/>
        """;

    private const string Fields = """
        <field name='e' id='1' type='E' presence='optional'/><field name='real' id='2' type='Real'/>
        """;

    private const string Sections = $"""
        <group name='g' id='3'>{Fields}<data name='d' id='4' type='blob'/></group><data name='d' id='4' type='blob'/>
        """;

    /// <summary>Every name in the generated code, and those that the compiler adds or objects inherit.</summary>
    private static readonly Lazy<string[]> RiskyNames = new(() =>
    [
        .. new Generation(With(Types, Fields + Sections)).Sources.Single().GetRoot().DescendantTokens(descendIntoTrivia: true)
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken) && char.IsUpper(token.Text[0]))
            .Select(token => token.Text)
            .Concat(["GetType", "MemberwiseClone", "ReferenceEquals", "Finalize", "Clone", "Deconstruct", "PrintMembers"])
            .Concat(["EqualityContract", "Unreadable", "FlagsAttribute", "MethodImplAttribute", "StructLayoutAttribute"])
            .Concat(["InlineArrayAttribute", "Message"])
            .Distinct(),
    ]);

    [TestCase("<type name='{0}' primitiveType='int8'/>")]
    [TestCase("<type name='{0}' primitiveType='char' length='2'/>")]
    [TestCase("<enum name='{0}' encodingType='int8'><validValue name='{0}'>1</validValue></enum>")]
    [TestCase("<composite name='{0}'><type name='member' primitiveType='int8'/></composite>")]
    [TestCase("<composite name='Of{0}'><type name='{0}' primitiveType='int8'/></composite>")]
    [TestCase("<set name='Of{0}' encodingType='uint8'><choice name='{0}'>1</choice></set>")]
    public void Any_name_in_a_type_is_refused_or_compiles(string pattern) =>
        AssertRefusedOrCompiles(pattern, types => With(Types + types, Fields + Sections));

    [TestCase("<field name='{0}' id='{1}' type='E' presence='optional'/>", "", Sections)]
    [TestCase("<field name='{0}' id='{1}' type='E' presence='optional'/>", "<group name='h' id='5'>", Sections + "</group>")]
    [TestCase("<data name='{0}' id='{1}' type='blob'/>", Sections, "")]
    public void Any_name_in_a_message_is_refused_or_compiles(string pattern, string before, string after) =>
        AssertRefusedOrCompiles(pattern, parts => With(Types, Fields + before + parts + after));

    /// <summary>The handler's method for a message MDecoder has the name of the decoder for a message OnM.</summary>
    [Test]
    public void Any_name_of_a_message_is_refused_or_compiles() => AssertRefusedOrCompiles(
        "<sbe:message name='{0}' id='{1}'/>",
        messages => With(Types, Fields + Sections, "<sbe:message name='MDecoder' id='2'/>" + messages));

    [TestCase("org.example.sbe")]
    [TestCase("org.system.ante")]
    public void A_package_may_hold_a_name_that_the_code_uses(string package) =>
        Assert.That(new Generation(With().Replace("'small'", $"'{package}'")).AllProblems(), Is.Empty);

    [Test]
    public void A_description_may_hold_any_character()
    {
        const string Description = "description='a&#10;b&#13;c&#x85;d&#x2028;e&#x2029;f &lt;&amp;&quot; \\ */ }'";
        var type = $"<enum name='E' encodingType='int8' {Description}><validValue name='v' {Description}>1</validValue></enum>";

        Assert.That(new Generation(With(type)).AllProblems(), Is.Empty);
    }

    [Test]
    public void A_new_message_or_type_may_mark_all_its_parts_as_new()
    {
        const string Type = "<composite name='C' sinceVersion='1'><ref name='late' type='Late'/></composite>";
        const string Message = $"""
            <sbe:message name='N' id='2' sinceVersion='1'><field name='c' id='1' type='C'/>{Field}
              <group name='g' id='2'><data name='d' id='3' type='blob' sinceVersion='1'/></group></sbe:message>
            """;

        Assert.That(new Generation(With(Type, messages: Message)).AllProblems(), Is.Empty);
    }

    [Test]
    public void Each_schema_file_gets_its_codecs_whatever_it_is_called_and_other_files_are_passed_over()
    {
        var generation = new Generation(("a/s#1.xml", With()), ("b/s#1.xml", With().Replace("small", "other")), ("c.txt", ""));

        Assert.That(generation.AllProblems(), Is.Empty);
        Assert.That(generation.Sources, Has.Count.EqualTo(2));
    }

    /// <summary>Compiling is slow, so the names that pass are gathered into one schema.</summary>
    private static void AssertRefusedOrCompiles(string pattern, Func<string, string> schemaWith)
    {
        var accepted = "";
        foreach (var (index, name) in RiskyNames.Value.Index())
        {
            var candidate = pattern.Replace("{0}", name).Replace("{1}", $"{100 + index}");
            var refusals = new Generation(schemaWith(candidate)).Refusals;
            Assert.That(refusals, Has.All.Contains("SBE001").And.All.Contains("name"));
            if (refusals.Length == 0)
                accepted += candidate;
        }

        Assert.That(accepted, Is.Not.Empty);
        Assert.That(new Generation(schemaWith(accepted)).AllProblems(), Is.Empty);
    }
}
