using System;
using System.Collections;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text.RegularExpressions;
using Mono.Cecil;

static class Check {
    // What other databases accept and the parser lets through.
    static readonly Regex Foreign = new Regex(@"::|\bnow\(\)|\b(BIGSERIAL|SERIAL|BYTEA|BOOLEAN)\b", RegexOptions.IgnoreCase);

    const string Literal = @"""(?:[^""\\]|\\.)*""";
    const string Expression = @"[\w.]+(?:\((?:" + Literal + @"|[^()""])*\))?";
    // A Java string that begins a statement, and all that is joined to it.
    static readonly Regex Statement = new Regex(
        @"(?=""(?:SELECT|INSERT|UPDATE|DELETE|MERGE) )(?<part>" + Literal + @")(?:\s*\+\s*(?<part>" + Literal + "|" + Expression + "))*");

    static Type parser;

    static int Main(string[] args) {
        parser = Assembly.LoadFrom(ForMono(args[0])).GetType("Microsoft.SqlServer.TransactSql.ScriptDom.TSql150Parser");
        if (Fault("SELECT a FROM t LIMIT 1") == null || Fault("CREATE TABLE t (a BYTEA)") == null) {
            throw new Exception("the check accepts what it must refuse");
        }
        var files = Directory.GetFiles("sql/sqlserver").Append("sql/grants/sqlserver.sql")
            .Select(file => new { file, sql = File.ReadAllText(file) }).ToList();
        var statements = Directory.GetFiles("src/main/java", "*.java", SearchOption.AllDirectories)
            .SelectMany(file => Statement.Matches(OneLineStrings(File.ReadAllText(file))).Cast<Match>().Select(found => new { file, sql = Sql(found) })).ToList();
        var faults = files.Concat(statements).Where(text => Fault(text.sql) != null).ToList();
        faults.ForEach(text => Console.WriteLine(text.file + ": " + Fault(text.sql)));
        Console.WriteLine($"{files.Count} files and {statements.Count} statements checked: {faults.Count} faulty.");
        return faults.Count == 0 && statements.Count > 0 ? 0 : 1;
    }

    static string OneLineStrings(string java) => Regex.Replace(java, "(?s)\"{3}(.*?)\"{3}",
        block => "\"" + Regex.Replace(block.Groups[1].Value, @"\s+", " ").Trim().Replace("\"", "\\\"") + "\"");

    // A computed part is a name or a list of names, unless it ends a condition. The names are checked in the migrations.
    static string Sql(Match found) {
        string sql = "";
        foreach (Capture part in found.Groups["part"].Captures) {
            sql += part.Value.StartsWith("\"") ? Regex.Unescape(part.Value.Substring(1, part.Length - 2))
                : sql.EndsWith("WHERE ") ? "name = ?"
                : sql.EndsWith("ntc_id ") ? "= ?"
                : "name";
        }
        return Regex.Replace(sql, @"\?|(?<!:):\w+|<\w+>", "@p");
    }

    static string Fault(string sql) {
        Match foreign = Foreign.Match(Regex.Replace(sql, "--.*", ""));
        if (foreign.Success) {
            return foreign.Value + " is not T-SQL";
        }
        object[] call = { new StringReader(sql), null };
        parser.GetMethods().First(method => method.Name == "Parse" && method.GetParameters().Length == 2
            && method.GetParameters()[0].ParameterType == typeof(TextReader)).Invoke(Activator.CreateInstance(parser, true as object), call);
        return ((IEnumerable) call[1]).Cast<object>()
            .Select(error => "line " + Property(error, "Line") + ": " + Property(error, "Message")).FirstOrDefault();
    }

    static object Property(object of, string name) => of.GetType().GetProperty(name).GetValue(of);

    // The DLL is built for .NET 8. It runs on Mono once its types are looked for in Mono's own libraries.
    static string ForMono(string dll) {
        var module = ModuleDefinition.ReadModule(dll);
        var libraries = new[] { typeof(object), typeof(Uri), typeof(Enumerable) }.Select(type => type.Assembly)
            .ToDictionary(library => library, library => AssemblyNameReference.Parse(library.FullName));
        libraries.Values.ToList().ForEach(module.AssemblyReferences.Add);
        foreach (var type in module.GetTypeReferences().Where(type => !type.IsNested)) {
            type.Scope = libraries.Where(library => library.Key.GetType(type.FullName) != null)
                .Select(library => library.Value).FirstOrDefault() ?? type.Scope;
        }
        string copy = Path.Combine(Directory.CreateDirectory(dll + ".mono").FullName, Path.GetFileName(dll));
        module.Write(copy);
        return copy;
    }
}
