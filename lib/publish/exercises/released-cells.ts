/**
 * The fingerprints of the cells of the shipped sheets, as releases 8b4c18c and 95df411 gave them to
 * students. Those sheets did not list their own cells, as later ones do (see instructions.ts), so
 * this is how a cell that we have since rewritten is told from one that a student wrote.
 */

const FINGERPRINTS = `
  10299wf 10a0ewx 10h1thx 10w053a 1152ied 115vf9y 117v6z8 11yphyh 12008ma 120czhy 1266hpg 1289ask
  12cm33a 12db0cv 12djum2 12rpzun 131gv8d 137hmhp 137tgdu 13a5ex4 13c7f64 13dxw55 13uee1z 13uvdd8
  13w4if2 1439hlo 1444i2 14970pq 14aqmyg 14k8bd0 14mx74v 14ouxk9 14qd7ma 14qy2fc 14vhyvq 152vm4o
  15781do 15m0rqa 15oh2q0 15t5oxo 15zzzb0 164stz8 166um7n 16l7jfq 16mwgnp 16r0zmv 177122c 17j1uc5
  17jshs5 17qagmi 17qqfc6 17zz7f6 181gtz8 18jm99q 18rb5le 18ujutb 190lkd3 194mo7x 197aoq6 19gnzgx
  19m8799 1adrslm 1ahts23 1anhwuz 1atxurf 1ax792 1ayajdb 1ayaynx 1b3b2gh 1b5gyn4 1b7wq67 1bar0yp
  1bcbju8 1bdis7i 1bou8v2 1bp7fxe 1buawdz 1c6llpi 1c7o0bi 1c9wec 1cf4jwz 1ci9vvf 1clm7bt 1cnzjd9
  1cw08kz 1cxf3io 1cxpn5e 1d2arc7 1d3mlvg 1d76n73 1d7q81l 1d8wock 1dccp1r 1dgxxpc 1dle0ke 1dv9kdl
  1dw4jbe 1dwidhi 1dyu3wp 1dz8uhf 1e1ue9s 1ebw4k0 1ejyepn 1ekp9tc 1ewo61y 1f2pl1c 1f5gxvy 1fdt1dx
  1fhokc7 1fspy0y 1g1788c 1g73vcv 1gdgf04 1gdt1kr 1gfd49q 1gpejt2 1gu5jgi 1h7zv8b 1hcww7x 1hf0buf
  1hfoch5 1hpb3ab 1hseet4 1hsjt3k 1i4t3o4 1i7jfjs 1i836d1 1iblvpc 1ijb4eh 1ixm21q 1j9jxie 1jt7bka
  1k1izw9 1k8ir9y 1kfs78i 1kpftls 1kvcjib 1ky0wz3 1kzgp72 1kzz56j 1l1ij4z 1lbj4kl 1lcvfgr 1ltccis
  1mazppc 1mhbn1k 1mj33bd 1n1lej9 1n3fly8 1n93v98 1ndqgpi 1nnyob0 1npuugi 1nszw8u 1nxsklu 1o59tah
  1odnanc 1omg0m6 1p3162i 1p58p8c 1p96kaw 1panyor 1pe4ian 1pjgyw0 1pjlil7 1pjxj7g 1ps4orw 1q92acj
  1qeysin 1rgo7o2 1ror5f5 1rq7hy9 1rqk1wp 1rtzlkj 1rvjg9n 1rz2ap5 1sd3mmd 1t2zf9r 1tnz7l3 1trijun
  1txewzd 1tzky8s 1uc2hc4 1uk0srv 1ukrrou 1utd7ex 1v3h116 1v99z9m 1vdztmj 1vl3dqt 1vllbbz 1vnhz3i
  1vrje8g 1vt34lc 1vud20d 1we3trk 1wirpjg 1wk4ftw 1wlvvr8 1wm9tba 1x6nf4t 1xec1th 1xi35ei 1xl1tk1
  1xlpzl6 1xn0u6m 1xw1yp7 1xyh85y 1xykhfg 1y3zpu4 1ya853j 1ygefgu 1ynwkr6 1ys5rhm 29h5qb 2ewvex
  2fs8pc 2o601z 3e5gee 3e6wof 3f5ate 3gagtc 3vgn9j 41hj04 457ql0 477997 4mdla5 4uuq5n 4y2xve 50ekss
  50toh9 54v89e 57figi 5amkil 5da22a 5eluxj 5f4cn8 5jsy8n 5q8wyb 5vk1bn 6hc1pt 6lj95n 6nt0t9 6odd19
  6ri8k5 6vr5c6 6xv5av 70hdku 76sksw 775lam 7970b4 7e06h3 7edrqu 7fhk5x 7gdn9p 7pbutb 7uyd9o 83jwwk
  84et28 85l2ku 89xuin 8a08jf 8avgjn 8c5zkh 8h84y9 8izvu1 8nx27f 8okwf1 8spe5o 8uucxd 8wruyd 9du9cx
  9f4xw 9fo1wp 9h1ul0 9s0zuh a5e7jj afv179 an1keh aooai8 appio1 b2mtt1 b5pshu bbri1p bcqdi2 becnzb
  bgesie bhk8gv bixvo4 bkfl0j bopgrk bx1z4q bzmgyt c3ngnl c4l47x c5yumy ccu9pk chpq26 cmn3id cnwcjm
  cyxpbe cz4j4c d3o094 d6epi7 ddbylf dgyshs dknmgg dm5d8w dp9bok dt3tvr dxu8bk dzc83y e74atp e9ux21
  eg7va6 eipwnf eokseo eoslpg er3sj9 ewapop f12cny f3ug0m feicov ffowks fn0gpf fseoe5 fx04g0 g2l7tm
  g4t50z g5uj36 g8ucnw ga9nam gu69gr gxe08t h6eqm5 h8ubx1 hf5otb hhyqjr hi8spg hj0m5y hnx124 i7m5zn
  i8sp4b icxo43 is2jwd j76p73 jkcvj4 jl9rak jnk1hd jplqwo jrmvhz jus4tw k5uugc k7xn2k kb7r8k kdfnwx
  kek947 kgzvlo kjolfa kprl0d krd80a lgkkh6 ll9dfm lucprl lx3qjd m1youf m33qsf m74vw4 mau7wc mbyo2o
  mclhj1 mgfo5b mr9qag n0218u n9ahmj nga5ev nh2ots nieyg nuxjkx nv9ne7 nwsmt8 nxl3l9 nyt4qk o5hnlw
  o5s22j o6u17s obw8qq ofuwiz ooaz1e pjs248 plzes9 px4geb pzqbnk q3dbce q41v8u qn1kh8 qnqj3p qo5hmw
  qrswsu r4cjr r9vdks rbpz1m rdkkzb rp0rx3 rprtlq rqbcb7 rs21tn rsy72k ru3v6q si9uwm sj7s93 spns1a
  sta8zl sv8gys svi4ay t71vc6 t9d50f tcse4m tloftk tsjpan tsknd4 tsopr6 tvzs0n txap1e tyr23w u3twkx
  ucka56 un3mdl uvuaim uxu9bw vaiqge vfy3ng vhs461 vp99iv vzonm9 w17llv w2cjl5 w3hck9 w5wlki wfv1dk
  wh37ww wkin19 x1tkt x2m295 x5trfi x6qcrg xfnvg6 xlabbi xnwd7s y1ff5r yhrvua ypu2ew ytudsd z876n5
  za74cn zol3h4 zplcbq zvi90r
`;

export const RELEASED_CELLS: ReadonlySet<string> = new Set(FINGERPRINTS.trim().split(/\s+/));
