// A file's first words.


    /**
       * Prices are in cents.
       */
type item={ string label , // shown on the shelf
  int price // before tax

  // More fields may come.
}
type state = {stocked} // the usual
  or {string due} // on order
function total(items /* a list */,int start){ // adds them up
    /* Not /* yet */ rounded. */
    sum=List.fold(function(item,sum){sum+item.price},items,/* from */start);;


    if(sum>100){sum-5} // a discount
    else{
    // No discount.
    sum}
    // The end.
}
function name(state){match(state){
// Most are.
case {stocked}:"here" // short
case ~{due}: // later
"due {/* a date */due}"}}
steps=[1,2] // the start
|>List.rev // backwards
|>List.length
empty=[/* nothing */]
view=<ul><!-- first -->
<li class="a" // why
id=#one>1</li>
</ul>
