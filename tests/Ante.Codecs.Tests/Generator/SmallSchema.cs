namespace Ante.Codecs.Tests.Generator;

/// <summary>A valid schema of version 2, with room for what a test adds. Each part is on a known line.</summary>
internal static class SmallSchema
{
    public const int RootLine = 1;
    public const int TypesLine = 10;
    public const int PartsLine = 12;
    public const int MessagesLine = 14;

    public const string Field = "<field name='f' id='99' type='int8'/>";

    public static string With(string types = "", string parts = "", string messages = "") => $"""
        <sbe:messageSchema xmlns:sbe='http://fixprotocol.io/2016/sbe' package='small' id='1' version='2'><types>
          <composite name='messageHeader'>
            <type name='blockLength' primitiveType='uint16'/><type name='templateId' primitiveType='uint16'/>
            <type name='schemaId' primitiveType='uint16'/><type name='version' primitiveType='uint16'/></composite>
          <composite name='groupSizeEncoding'>
            <type name='blockLength' primitiveType='uint16'/><type name='numInGroup' primitiveType='uint16'/></composite>
          <composite name='blob'>
            <type name='length' primitiveType='uint8'/><type name='varData' primitiveType='uint8' length='0'/></composite>
          <type name='Word' primitiveType='char' length='4'/><type name='Late' primitiveType='int8' sinceVersion='1'/>
          {types}
        </types><sbe:message name='M' id='1'>
          {parts}
        </sbe:message>
          {messages}
        </sbe:messageSchema>
        """;
}
