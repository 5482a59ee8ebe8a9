%start Value
%%
Value -> Json<'input>:
      'NULL' { Json::Null }
    | 'TRUE' { Json::Bool(true) }
    | 'FALSE' { Json::Bool(false) }
    | 'NUM' { Json::Number($lexer.span_str($span)) }
    | 'STR' { Json::String($lexer.span_str($span)) }
    | '[' ']' { Json::Array(Vec::new()) }
    | '[' Elems ']' { Json::Array($2) }
    | '{' '}' { Json::Object(Vec::new()) }
    | '{' Members '}' { Json::Object($2) }
    ;
Elems -> Vec<Json<'input>>:
      Value { common::list($1) }
    | Elems ',' Value { let mut v = $1; v.push($3); v }
    ;
Members -> Vec<(&'input str, Json<'input>)>:
      'STR' ':' Value { common::list(($lexer.span_str($1.unwrap().span()), $3)) }
    | Members ',' 'STR' ':' Value { let mut v = $1; v.push(($lexer.span_str($3.unwrap().span()), $5)); v }
    ;
%%
use common::Json;
