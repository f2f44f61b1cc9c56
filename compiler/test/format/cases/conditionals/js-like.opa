#<Ifstatic:DEBUG>
function log(text)  { println(text) }
#<Else>
function log(_) { void }
#<End>
function start() {
  #<Ifstatic:DEBUG>
  log("starting")
  #<Ifstatic:LOUD>
  log("loudly")
  #<End>
  #<End>
  level   =
    #<Ifstatic:DEBUG>
    {depth: 2}
    #<Else>
    {depth: 0}
    #<End>
  level.depth + 1
}
