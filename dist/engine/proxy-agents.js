"use strict";exports.id=37,exports.ids=[37],exports.modules={37:((s,_,t)=>{t.d(_,{HttpProxyAgent:()=>o.HttpProxyAgent,HttpsProxyAgent:()=>p.HttpsProxyAgent});var o=t(1970),p=t(3669)})};
