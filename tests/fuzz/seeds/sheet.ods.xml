<table name="A"><table-row><table-cell><p>Towel</p><annotation><p>x</p></annotation></table-cell></table-row>
<table-row number-rows-repeated="2"><table-cell value="1" number-columns-repeated="2"/><table-cell/></table-row>
<table-row><covered-table-cell/><table-cell boolean-value="true"/><table-cell><p>X<s/></p></table-cell></table-row></table>
