// Monthly totals of what was released.
let
    Request = "query ($plant: ID!) { plant(id: $plant) {
        totals(period: MONTH, filter: { released: true }) { start runs colourChanges colourChangesSaved skids }
    } }",
    Answer = Json.Document(Web.Contents("https://paintloop.example.com", [
        RelativePath = "graphql",
        Query = [query = Request, variables = "{""plant"": ""PLANT_ID""}"]
    ])),
    Rows = if Record.HasFields(Answer, "errors") then error Answer[errors]{0}[message] else Answer[data][plant][totals],
    Columns = {"start", "runs", "colourChanges", "colourChangesSaved", "skids"}
in
    Table.TransformColumnTypes(Table.FromRecords(Rows, Columns), {{"start", type date}})
