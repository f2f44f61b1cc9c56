#<Ifstatic:DEBUG>
log(text) = println(text)
#<Else>
log(_) = void
#<End>
start() =
  #<Ifstatic:DEBUG>
  do log("starting")
  #<Ifstatic:LOUD>
  do log("loudly")
  #<End>
  #<End>
  level =
    #<Ifstatic:DEBUG>
    {depth = 2}
    #<Else>
    {depth = 0}
    #<End>
  level.depth + 1
