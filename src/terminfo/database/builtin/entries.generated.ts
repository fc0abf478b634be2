// Made by `npm run generate` from Debian's ncurses packages.
/*!
tinfo's terminal descriptions, and the names and order of its capabilities, come
from ncurses 6.4 (https://invisible-island.net/ncurses/), under this notice.

Copyright 1996-2021 Thomas E. Dickey
Copyright 1998-2018 Free Software Foundation, Inc.

Permission is hereby granted, free of charge, to any person obtaining a
copy of this software and associated documentation files (the
"Software"), to deal in the Software without restriction, including
without limitation the rights to use, copy, modify, merge, publish,
distribute, distribute with modifications, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included
in all copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS
OR IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF
MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT.
IN NO EVENT SHALL THE ABOVE COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM,
DAMAGES OR OTHER LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR
OTHERWISE, ARISING FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR
THE USE OR OTHER DEALINGS IN THE SOFTWARE.

Except as contained in this notice, the name(s) of the above copyright
holders shall not be used in advertising or otherwise to promote the
sale, use or other dealings in this Software without prior written
authorization.
*/

export const HEADERS: readonly string[] = [
  "xterm|xterm-debian|xterm terminal emulator (X Window System)",
  "xterm-color|nxterm|generic color xterm",
  "xterm-16color|xterm with 16 colors like aixterm",
  "xterm-256color|xterm with 256 colors",
  "xterm-direct|xterm with direct-color indexing",
  "screen|VT 100/ANSI X3.64 virtual terminal",
  "screen-256color|GNU Screen with 256 colors",
  "screen-bce|VT 100/ANSI X3.64 virtual terminal with bce",
  "screen-256color-bce|GNU Screen with 256 colors and BCE",
  "screen.xterm-256color|GNU Screen with xterm using 256 colors",
  "screen.linux|screen.linux-s|screen in Linux console",
  "tmux|tmux terminal multiplexer",
  "tmux-256color|tmux with 256 colors",
  "tmux-direct|tmux with direct-color indexing",
  "rxvt-color|rxvt terminal emulator (X Window System)",
  "rxvt-256color|rxvt 2.7.9 with xterm 256-colors",
  "rxvt-unicode|rxvt-unicode terminal (X Window System)",
  "rxvt-unicode-256color|rxvt-unicode terminal with 256 colors (X Window System)",
  "linux|Linux console",
  "vt100|vt100-am|DEC VT100 (w/advanced video)",
  "vt102|DEC VT102",
  "vt220|vt200|DEC VT220",
  "ansi|ansi/pc-term compatible with color",
  "dumb|80-column dumb tty",
  "kitty|KovId's TTY",
  "alacritty|alacritty terminal emulator",
  "alacritty-direct|alacritty with direct color indexing",
  "foot|foot terminal emulator",
  "foot-direct|foot with direct color indexing",
  "st|stterm|aka simpleterm",
  "st-256color|stterm-256color|simpleterm with 256 colors",
  "konsole|KDE console window",
  "konsole-256color|KDE console window with xterm 256-colors",
  "vte|VTE aka GNOME Terminal",
  "vte-256color|VTE with xterm 256-colors",
  "gnome-256color|GNOME Terminal with xterm 256-colors",
  "putty|PuTTY terminal emulator",
  "putty-256color|PuTTY 0.58 with xterm 256-colors",
  "mintty|Cygwin Terminal",
  "cygwin|ANSI emulation for Cygwin",
  "ms-terminal|Windows10 terminal",
  "vscode|xterm.js|Visual Studio Code terminal using xterm.js",
  "iTerm2.app|iterm2|terminal emulator for Mac OS X",
  "iTerm.app|iterm|iTerm.app terminal emulator for Mac OS X",
  "nsterm|nsterm-256color|Apple_Terminal|AppKit Terminal.app",
];

/** Additional names of an entry, which its header does not list. */
export const LINKS: readonly (readonly [name: string, primaryName: string])[] = [["rxvt","rxvt-color"]];

/** Each line has a hexadecimal mask with one bit for each entry, then the fields that exactly those entries have. */
export const GROUPS: string =
  "1fffffffffff,am!,bel$&07,cr$&0d\n" +
  "1f7fff3fffff,xenl!,csr$`[%i%p1%d;%p2%dr\n" +
  "3000003ffff,km!\n" +
  "1fffff67ffff,mir!,el$`[K,ed$`[J,cup$`[%i%p1%d;%p2%dH,cuf1$`[C,bold$`[1m,rev$`[7m,smul$`[4m,dl$`[%p1%dM,il$`[%p1%dL\n" +
  "1fffff7fffff,msgr!,it#8,home$`[H,cud$`[%p1%dB,cub$`[%p1%dD,cuf$`[%p1%dC,cuu$`[%p1%dA\n" +
  "340077b021d,mc5i!\n" +
  "1f41ff03021d,npc!\n" +
  "1f7ffe07c19d,bce!\n" +
  "34f8678ffff,OTbs!\n" +
  "3479e44fffd,AX!\n" +
  "137ffe00021d,XT!\n" +
  "1f4ffffbffff,cols#80\n" +
  "1f4fff7bffff,lines#24\n" +
  "92a0444ca3,colors#8,pairs#64,setaf$`[3%p1%dm,setab$`[4%p1%dm\n" +
  "7767f403ffd,cbt$`[Z\n" +
  "1f7fff7fffff,tbc$`[3g,hts$`H\n" +
  "34fff03c21f,clear$`[H`[2J\n" +
  "1fffff47fffd,hpa$`[%i%p1%dG,vpa$`[%i%p1%dd\n" +
  "1e4fffbfffff,cud1$&0a\n" +
  "1f7fff23fffd,civis$`[?25l\n" +
  "1fffff3fffff,cub1$&08,rc$`8,sc$`7,ht$&09\n" +
  "3401f03021d,cnorm$`[?12l`[?25h,cvvis$`[?12;25h\n" +
  "1fcfff67c21f,cuu1$`[A\n" +
  "1fffff773fff,dch1$`[P\n" +
  "1fffff77ffff,dl1$`[M,il1$`[L\n" +
  "3407f03021d,smacs$`(0,rmacs$`(B\n" +
  "1f77fe67fffd,blink$`[5m\n" +
  "7461e00021d,smcup$`[?1049h`[22;0;0t,rmcup$`[?1049l`[23;0;0t\n" +
  "174fff043ffd,dim$`[2m\n" +
  "1fffff37ffff,smir$`[4h,rmir$`[4l\n" +
  "13cffe40381d,invis$`[8m\n" +
  "1fffff67fa1f,smso$`[7m\n" +
  "37fff67021d,ech$`[%p1%dX\n" +
  "3401f00021d,sgr0$`(B`[m\n" +
  "17ffff27fa1d,rmso$`[27m\n" +
  "17ffff27fffd,rmul$`[24m\n" +
  "377e700021d,flash$`[?5h$<100/>`[?5l\n" +
  "3401e00021d,is2$`[!p`[?3;4l`[4l`>,rs2$`[!p`[?3;4l`[4l`>\n" +
  "1f7fff07ffff,kbs$&7f\n" +
  "1fffff27ffff,kdch1$`[3~,kf10$`[21~,kf6$`[17~,kf7$`[18~,kf8$`[19~,kf9$`[20~,knp$`[6~,kpp$`[5~,ri$`M,kf11$`[23~,kf12$`[24~\n" +
  "1f7fff183fff,kcud1$`OB,kcub1$`OD,kcuf1$`OC,kcuu1$`OA\n" +
  "1f4fff383ffd,kf1$`OP,kf2$`OQ,kf3$`OR,kf4$`OS\n" +
  "1f7fff03ffff,kf5$`[15~\n" +
  "1f4f9f00001d,khome$`OH,kend$`OF\n" +
  "3ffff27ffff,kich1$`[2~\n" +
  "74fff003a1d,kind$`[1;2B,kri$`[1;2A,kEND$`[1;2F,kHOM$`[1;2H,kf17$`[15;2~,kf18$`[17;2~,kf19$`[18;2~,kf20$`[19;2~,kf21$`[20;2~,kf22$`[21;2~,kf23$`[23;2~,kf24$`[24;2~,kDN5$`[1;5B,kUP5$`[1;5A\n" +
  "1c7ffe183fff,rmkx$`[?1l`>,smkx$`[?1h`=\n" +
  "2000600021d,rmm$`[?1034l,smm$`[?1034h\n" +
  "40600203ffd,nel$`E\n" +
  "1fffff673fff,dch$`[%p1%dP,u9$`[c\n" +
  "1fc67f67fffd,ich$`[%p1%d@\n" +
  "777ff433ffd,indn$`[%p1%dS,rin$`[%p1%dT\n" +
  "3406623021d,mc0$`[i\n" +
  "340667b021d,mc4$`[4i,mc5$`[5i\n" +
  "1761f40001d,rep$%p1%c`[%p2%{1}%-%db\n" +
  "30ffc030211,rs1$`c\n" +
  "1fffffdfffff,ind$&0a\n" +
  "3401e00001d,sgr$%?%p9%t`(0%e`(B%;`[0%?%p6%t;1%;%?%p5%t;2%;%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p4%t;5%;%?%p7%t;8%;m\n" +
  "3c21d,ka1$`Ow,ka3$`Oy,kc1$`Oq,kc3$`Os\n" +
  "6003c21d,kb2$`Ou\n" +
  "34f9e00021f,acsc$&60&60aaffggiijjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~\n" +
  "1f7f9f43fbfd,kcbt$`[Z\n" +
  "1f7f9f3f021d,smam$`[?7h,rmam$`[?7l\n" +
  "100021d,kbeg$`OE\n" +
  "1876061bc21d,kent$`OM\n" +
  "134fff003a1d,kDC$`[3;2~\n" +
  "34fff00381d,kIC$`[2;2~,kNXT$`[6;2~,kPRV$`[5;2~\n" +
  "1f4fff003a1d,kLFT$`[1;2D,kRIT$`[1;2C\n" +
  "7467f003a1d,kf13$`[1;2P,kf14$`[1;2Q,kf15$`[1;2R,kf16$`[1;2S\n" +
  "3467f003a1d,kf25$`[1;5P,kf26$`[1;5Q,kf27$`[1;5R,kf28$`[1;5S,kf37$`[1;6P,kf38$`[1;6Q,kf39$`[1;6R,kf40$`[1;6S,kf49$`[1;3P,kf50$`[1;3Q,kf51$`[1;3R,kf52$`[1;3S,kf61$`[1;4P,kf62$`[1;4Q,kf63$`[1;4R\n" +
  "34fff003a1d,kf29$`[15;5~,kf30$`[17;5~,kf31$`[18;5~,kf32$`[19;5~,kf33$`[20;5~,kf34$`[21;5~,kf35$`[23;5~,kf36$`[24;5~,kf41$`[15;6~,kf42$`[17;6~,kf43$`[18;6~,kf44$`[19;6~,kf45$`[20;6~,kf46$`[21;6~,kf47$`[23;6~,kf48$`[24;6~,kf53$`[15;3~,kf54$`[17;3~,kf55$`[18;3~,kf56$`[19;3~,kf57$`[20;3~,kf58$`[21;3~,kf59$`[23;3~,kf60$`[24;3~,kDN3$`[1;3B,kLFT3$`[1;3D,kNXT3$`[6;3~,kNXT5$`[6;5~,kPRV3$`[5;3~,kPRV5$`[5;5~,kRIT3$`[1;3C,kUP3$`[1;3A\n" +
  "1ff67f67fffd,el1$`[1K\n" +
  "400000021d,mgc$`[?69l,smglp$`[?69h`[%i%p1%ds,smgrp$`[?69h`[%i;%p1%ds,smglr$`[?69h`[%i%p1%d;%p2%ds\n" +
  "1fffff7f3fff,u6$`[%i%d;%dR,u7$`[6n\n" +
  "f4e1f78021d,u8$`[?%[;0123456789]c\n" +
  "17ffff47fffd,op$`[39;49m\n" +
  "20000001,setf$`[3%?%p1%{1}%=%t4%e%p1%{3}%=%t6%e%p1%{4}%=%t1%e%p1%{6}%=%t3%e%p1%d%;m,setb$`[4%?%p1%{1}%=%t4%e%p1%{3}%=%t6%e%p1%{4}%=%t1%e%p1%{6}%=%t3%e%p1%d%;m\n" +
  "174fff03381d,sitm$`[3m,ritm$`[23m\n" +
  "13779f00001d,kmous$`[<,XM$`[?1006;1000%?%p1%{1}%=%th%el%;,xm$`[<%i%p3%d;%p1%d;%p2%d;%?%p4%tM%em%;\n" +
  "34f8600001f,meml$`l,memu$`m\n" +
  "677ff00381d,BD$`[?2004l,BE$`[?2004h,PE$`[201~,PS$`[200~\n" +
  "4607003a1d,Cr$`]112&07\n" +
  "14607003a1d,Cs$`]12;%p1%s&07\n" +
  "3701e04381d,E3$`[3J\n" +
  "4667003a1d,Ms$`]52;%p1%s;%p2%s&07\n" +
  "14061003a1d,Se$`[2 q\n" +
  "1467f003a1d,Ss$`[%p1%d q\n" +
  "34f9f003a1d,kDC3$`[3;3~,kDC4$`[3;4~,kDC6$`[3;6~,kDC7$`[3;7~,kDN$`[1;2B,kDN4$`[1;4B,kDN7$`[1;7B,kEND3$`[1;3F,kEND4$`[1;4F,kEND7$`[1;7F,kHOM3$`[1;3H,kHOM4$`[1;4H,kHOM7$`[1;7H,kIC3$`[2;3~,kIC4$`[2;4~,kIC5$`[2;5~,kIC6$`[2;6~,kIC7$`[2;7~,kLFT4$`[1;4D,kLFT7$`[1;7D,kNXT4$`[6;4~,kNXT6$`[6;6~,kNXT7$`[6;7~,kPRV4$`[5;4~,kPRV6$`[5;6~,kPRV7$`[5;7~,kRIT4$`[1;4C,kRIT7$`[1;7C,kUP$`[1;2A,kUP4$`[1;4A,kUP7$`[1;7A\n" +
  "134f9f003a1d,kDC5$`[3;5~\n" +
  "74f9f003a1d,kDN6$`[1;6B,kEND6$`[1;6F,kHOM6$`[1;6H,kLFT6$`[1;6D,kRIT6$`[1;6C,kUP6$`[1;6A\n" +
  "f4f9f003a1d,kEND5$`[1;5F,kHOM5$`[1;5H\n" +
  "174fff003a1d,kLFT5$`[1;5D,kRIT5$`[1;5C\n" +
  "c21d,ka2$`Ox,kb1$`Ot,kb3$`Ov,kc2$`Or\n" +
  "21d,kp5$`OE,kpADD$`Ok,kpCMA$`Ol,kpDIV$`Oo,kpMUL$`Oj,kpSUB$`Om\n" +
  "300000021d,kpDOT$`On,kpZRO$`Op\n" +
  "147ff003a1d,rmxx$`[29m,smxx$`[9m\n" +
  "2,ncv#@,sgr0$`[m,rs2$`[m`[?7h`[4l`>`7`[r`[?1;3;4;6l`8,op$`[m\n" +
  "1c3f801cfde2,smacs$&0e,rmacs$&0f\n" +
  "8898000c002,smcup$`7`[?47h,rmcup$`[2J`[?47l`8\n" +
  "80000400002,rmso$`[m,rmul$`[m\n" +
  "f80000002,is2$`[m`[?7h`[4l`>`7`[r`[?1;3;4;6l`8\n" +
  "300003c002,kf1$`[11~,kf2$`[12~,kf3$`[13~,kf4$`[14~\n" +
  "9e0240002,enacs$`)0\n" +
  "e0023c002,kfnd$`[1~,kslt$`[4~\n" +
  "10b00027c402,kf13$`[25~,kf14$`[26~,kf17$`[31~,kf18$`[32~,kf19$`[33~,kf20$`[34~\n" +
  "10b00007c402,kf15$`[28~,kf16$`[29~\n" +
  "1001e0033de2,u8$`[?1;2c\n" +
  "c086007ffe2,kmous$`[M\n" +
  "15c4b07800c,ccc!\n" +
  "4,colors#16,pairs#256,setf$%p1%{8}%/%{6}%*%{3}%+`[%d%p1%{8}%m%Pa%?%ga%{1}%=%t4%e%ga%{3}%=%t6%e%ga%{4}%=%t1%e%ga%{6}%=%t3%e%ga%d%;m,setb$%p1%{8}%/%{6}%*%{4}%+`[%d%p1%{8}%m%Pa%?%ga%{1}%=%t4%e%ga%{3}%=%t6%e%ga%{4}%=%t1%e%ga%{6}%=%t3%e%ga%d%;m,setaf$`[%?%p1%{8}%<%t%p1%{30}%+%e%p1%'R'%+%;%dm,setab$`[%?%p1%{8}%<%t%p1%'('%+%e%p1%{92}%+%;%dm\n" +
  "400200000c,rs1$`c`]104&07\n" +
  "14c6b00800c,oc$`]104&07\n" +
  "14c4b00800c,initc$`]4;%p1%d;rgb:%p2%{255}%*%{1000}%/%2.2X/%p3%{255}%*%{1000}%/%2.2X/%p4%{255}%*%{1000}%/%2.2X`\\\n" +
  "1f6d4b029348,colors#256\n" +
  "1f6d5f00b358,pairs#65536\n" +
  "1f6d43009348,setaf$`[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38;5;%p1%d%;m,setab$`[%?%p1%{8}%<%t4%p1%d%e%p1%{16}%<%t10%p1%{8}%-%d%e48;5;%p1%d%;m\n" +
  "14002010,RGB!,colors#16777216\n" +
  "10002010,CO#8,setaf$`[%?%p1%{8}%<%t3%p1%d%e38:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&26%d:%p1%{255}%&26%d%;m,setab$`[%?%p1%{8}%<%t4%p1%d%e48:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&26%d:%p1%{255}%&26%d%;m\n" +
  "3de0,OTpt!,G0!,cnorm$`[34h`[?25h,cvvis$`[34l,flash$`g,is2$`)0,rs2$`c`[?1000l`[?25h,E0$`(B,S0$`(%p1%c\n" +
  "3000043de0,U8#1\n" +
  "1cb000643de0,clear$`[H`[J\n" +
  "3000003de0,cuu1$`M\n" +
  "103061033de0,smcup$`[?1049h\n" +
  "5e0,smso$`[3m,rmso$`[23m,sgr$`[0%?%p6%t;1%;%?%p1%t;3%;%?%p2%t;4%;%?%p3%t;7%;%?%p4%t;5%;%?%p5%t;2%;m%?%p9%t&0e%e&0f%;\n" +
  "1c300004fde0,sgr0$`[m&0f\n" +
  "103061003de0,rmcup$`[?1049l\n" +
  "b060043fe0,khome$`[1~,kend$`[4~\n" +
  "1043de0,acsc$++&2c&2c--..00&60&60aaffgghhiijjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~\n" +
  "1c360018fde0,enacs$`(B`)0\n" +
  "80,ech$@\n" +
  "3018030600,bw!\n" +
  "200,sgr$%?%p9%t`(0%e`(B%;`[0%?%p6%t;1%;%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p4%t;5%;%?%p5%t;2%;m,E3$?\n" +
  "c0000000600,XM$`[?1000%?%p1%{1}%=%th%el%;,xm$`[M%?%p4%t%p3%e%{3}%;%' '%+%c%p2%'!'%+%c%p1%'!'%+%c\n" +
  "400,kcbt$@\n" +
  "1cb07f033800,hs!\n" +
  "3060003800,dsl$`]0;&07,tsl$`]0;,TS$`]0;\n" +
  "1cb067033800,fsl$&07\n" +
  "100180003800,sgr$`[0%?%p6%t;1%;%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p4%t;5%;%?%p5%t;2%;%?%p7%t;8%;m%?%p9%t&0e%e&0f%;\n" +
  "4607003800,Smulx$`[4:%p1%dm\n" +
  "600002000,setal$`[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&26%d:%p1%{255}%&26%dm\n" +
  "7c000,eo!\n" +
  "1cb0003fc000,xon!\n" +
  "1c3fe020c000,cnorm$`[?25h\n" +
  "c000,flash$`[?5h`[?5l,is1$`[?47l`=`[?1l,is2$`[r`[m`[2J`[H`[?7h`[?1;3;4;6l`[4l,rs1$`>`[1;3;4;5;6l`[?7h`[m`[r`[2J`[H,rs2$`[r`[m`[2J`[H`[?7h`[?1;3;4;6l`[4l`=`[?1000l`[?25h,kf21$`[23$,kf22$`[24$,kf23$`[11^,kf24$`[12^,kf25$`[13^,kf26$`[14^,kf27$`[15^,kf28$`[17^,kf29$`[18^,kf30$`[19^,kf31$`[20^,kf32$`[21^,kf33$`[23^,kf34$`[24^,kf35$`[25^,kf36$`[26^,kf37$`[28^,kf38$`[29^,kf39$`[31^,kf40$`[32^,kf41$`[33^,kf42$`[34^,kf43$`[23@,kf44$`[24@,kDN6$`OB,kLFT6$`OD,kRIT6$`OC,kUP6$`OA\n" +
  "1c801807c000,ich1$`[@\n" +
  "800067c000,kcud1$`[B,kcub1$`[D,kcuf1$`[C,kcuu1$`[A\n" +
  "3c000,kel$`[8^,khome$`[7~,rmkx$`>,smkx$`=,kend$`[8~,kDC$`[3$,kEND$`[8$,kHOM$`[7$,kLFT$`[d,kNXT$`[6$,kPRV$`[5$,kRIT$`[c,s1ds$`(0,kDN$`[b,kDN5$`Ob,kLFT5$`Od,kRIT5$`Oc,kUP$`[a,kUP5$`Oa\n" +
  "8000000c000,sgr$`[0%?%p6%t;1%;%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p4%t;5%;m%?%p9%t&0e%e&0f%;\n" +
  "1c300038c000,acsc$&60&60aaffggjjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~\n" +
  "43c000,s0ds$`(B\n" +
  "30000,lm#0,ncv#0,btns#5,rmcup$`[r`[?1049l,flash$`[?5h$<20/>`[?5l,is1$`[!p,is2$`[r`[m`[2J`[?7;25h`[?1;3;4;5;6;9;66;1000;1001;1049l`[4l,rs2$`[r`[m`[?7;25h`[?1;3;4;5;6;9;66;1000;1001;1049l`[4l,sgr$`[%?%p6%t;1%;%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p4%t;5%;%?%p7%t;8%;m%?%p9%t`(0%e`(B%;,acsc$&60&60aaffggjjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~-A.B+C&2cD0EhFiG,enacs$,kFND$`[1$,kIC$`[2$,initc$`]4;%p1%d;rgb:%p2%{65535}%*%{1000}%/%4.4X/%p3%{65535}%*%{1000}%/%4.4X/%p4%{65535}%*%{1000}%/%4.4X`\\,setf$%?%p1%{7}%>%t`[38;5;%p1%dm%e`[3%?%p1%{1}%=%t4%e%p1%{3}%=%t6%e%p1%{4}%=%t1%e%p1%{6}%=%t3%e%p1%d%;m%;,setb$%?%p1%{7}%>%t`[48;5;%p1%dm%e`[4%?%p1%{1}%=%t4%e%p1%{3}%=%t6%e%p1%{4}%=%t1%e%p1%{6}%=%t3%e%p1%d%;m%;,setaf$`[38;5;%p1%dm,setab$`[48;5;%p1%dm,kDC5$`[3^,kDC6$`[3@,kEND5$`[8^,kEND6$`[8@,kFND5$`[1^,kFND6$`[1@,kHOM5$`[7^,kHOM6$`[7@,kIC5$`[2^,kIC6$`[2@,kNXT5$`[6^,kNXT6$`[6@,kPRV5$`[5^,kPRV6$`[5@\n" +
  "10000,colors#88,pairs#7744\n" +
  "1c0007030000,dsl$`]2;&07\n" +
  "230000,sgr0$`[m`(B\n" +
  "1c001f030000,tsl$`]2;\n" +
  "430000,s2ds$`*B,s3ds$`+B\n" +
  "20000,pairs#32767\n" +
  "40000,ncv#18,civis$`[?25l`[?1c,cnorm$`[?25h`[?0c,cvvis$`[?25h`[?8c,sgr$`[0;10%?%p1%t;7%;%?%p2%t;4%;%?%p3%t;7%;%?%p4%t;5%;%?%p5%t;2%;%?%p6%t;1%;m%?%p9%t&0e%e&0f%;,kcbt$`&09,kcbt2$`[Z\n" +
  "1c0000240000,flash$`[?5h$<200/>`[?5l\n" +
  "8000040000,kf1$`[[A,kf2$`[[B,kf3$`[[C,kf4$`[[D,kf5$`[[E,rs1$`c`]R,kb2$`[G\n" +
  "b000040000,nel$&0d&0a,kspd$&1a,u8$`[?6c\n" +
  "3000040000,oc$`]R\n" +
  "1000040000,initc$`]P%p1%x%p2%{255}%*%{1000}%/%02x%p3%{255}%*%{1000}%/%02x%p4%{255}%*%{1000}%/%02x\n" +
  "f000440000,smpch$`[11m,rmpch$`[10m\n" +
  "380000,vt#3,lf1$pf1,lf2$pf2,lf3$pf3,lf4$pf4\n" +
  "180000,clear$`[H`[J$<50>,el$`[K$<3>,ed$`[J$<50>,cup$`[%i%p1%d;%p2%dH$<5>,cuf1$`[C$<2>,cuu1$`[A$<2>,blink$`[5m$<2>,bold$`[1m$<2>,rev$`[7m$<2>,smso$`[7m$<2>,smul$`[4m$<2>,sgr0$`[m&0f$<2>,rmso$`[m$<2>,rmul$`[m$<2>,kf10$`Ox,kf5$`Ot,kf6$`Ou,kf7$`Ov,kf8$`Ol,kf9$`Ow,mc0$`[0i,rs2$`<`>`[?3;4;5l`[?7;8h`[r,ri$`M$<5>,sgr$`[0%?%p1%p6%|%t;1%;%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p4%t;5%;m%?%p9%t&0e%e&0f%;$<2>,el1$`[1K$<3>,u9$`Z\n" +
  "8000780000,kbs$&08\n" +
  "3000180000,kf0$`Oy\n" +
  "183000180000,ka1$`Oq,ka3$`Os,kb2$`Or,kc1$`Op,kc3$`On\n" +
  "200000,smacs$`(0$<2>,rmacs$`(B$<4>,is2$`[?7h`[>`[?1l` F`[?4l,if$/usr/share/tabset/vt100,rs1$`[?3l,ind$`D,sgr$`[0%?%p6%t;1%;%?%p2%t;4%;%?%p4%t;5%;%?%p1%p3%|%t;7%;m%?%p9%t`(0%e`(B%;$<2>,khlp$`[28~,krdo$`[29~\n" +
  "400000,ncv#3,cub1$`[D,khome$`[H,kich1$`[L,nel$&0d`[S,sgr$`[0;10%?%p1%t;7%;%?%p2%t;4%;%?%p3%t;7%;%?%p4%t;5%;%?%p6%t;1%;%?%p7%t;8%;%?%p9%t;11%;m,ht$`[I,s1ds$`)B\n" +
  "18000400000,cud1$`[B\n" +
  "8000400000,smacs$`[11m,rmacs$`[10m,sgr0$`[0;10m,acsc$+&10&2c&11-&18.&190&db&60&04a&b1f&f8g&f1h&b0j&d9k&bfl&dam&c0n&c5o~p&c4q&c4r&c4s_t&c3u&b4v&c1w&c2x&b3y&f3z&f2{&e3|&d8}&9c~&fe\n" +
  "30001000000,rmkx$`[?1l,smkx$`[?1h\n" +
  "1000000,rs1$`]`\\`c,sgr$%?%p9%t`(0%e`(B%;`[0%?%p6%t;1%;%?%p5%t;2%;%?%p2%t;4%;%?%p1%p3%|%t;7%;m,kBEG$`[1;2E\n" +
  "1c001f000000,TS$`]2;\n" +
  "6000000,kb2$`OE,Se$`[0 q\n" +
  "4000000,setaf$`[%?%p1%{8}%<%t3%p1%d%e38;2;%p1%{65536}%/%d;%p1%{256}%/%{255}%&26%d;%p1%{255}%&26%d%;m,setab$`[%?%p1%{8}%<%t4%p1%d%e48;2;%p1%{65536}%/%d;%p1%{256}%/%{255}%&26%d;%p1%{255}%&26%d%;m\n" +
  "18000000,dsl$`]2;`\\,flash$`]555`\\,fsl$`\\,Cr$`]112`\\,Cs$`]12;%p1%s`\\,Ms$`]52;%p1%s;%p2%s`\\,Se$`[ q\n" +
  "8000000,setaf$`[%?%p1%{8}%<%t3%p1%d%e%p1%{16}%<%t9%p1%{8}%-%d%e38:5:%p1%d%;m,setab$`[%?%p1%{8}%<%t4%p1%d%e%p1%{16}%<%t10%p1%{8}%-%d%e48:5:%p1%d%;m\n" +
  "10000000,oc$`]104`\\\n" +
  "60000000,sgr0$`[0m,is2$`[4l`>`[?1034l,kclr$`[3;5~,kdl1$`[3;2~,krmir$`[2;2~,kel$`[1;2F,ked$`[1;5F,kil1$`[2;5~,rs2$`[4l`>`[?1034l,sgr$%?%p9%t`(0%e`(B%;`[0%?%p6%t;1%;%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p4%t;5%;%?%p5%t;2%;%?%p7%t;8%;m,ka1$`[1~,ka3$`[5~,kc1$`[4~,kc3$`[6~,acsc$+C&2cD-A.B0E&60&60aaffgghFiGjjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~\n" +
  "f80000000,sgr0$`[0m&0f\n" +
  "180000000,rs2$`7`[r`8`[m`[?7h`[?1;3;4;6l`[4l`>`[?1000l`[?25h,kf13$`O2P,kf14$`O2Q,kf15$`O2R,kf16$`O2S,kf25$`O5P,kf26$`O5Q,kf27$`O5R,kf28$`O5S,kf37$`O6P,kf38$`O6Q,kf39$`O6R,kf40$`O6S,kf49$`O3P,kf50$`O3Q,kf51$`O3R,kf52$`O3S,kf61$`O4P,kf62$`O4Q,kf63$`O4R\n" +
  "e00000000,rs2$`7`[r`8`[m`[?7h`[!p`[?1;3;4;6l`[4l`>`[?1000l`[?25h,kb2$`[E\n" +
  "600000000,sgr$`[0%?%p6%t;1%;%?%p2%t;4%;%?%p4%t;5%;%?%p5%t;2%;%?%p7%t;8%;%?%p1%p3%|%t;7%;m%?%p9%t&0e%e&0f%;,Se$`[1 q\n" +
  "4600000000,Rmol$`[55m,Smol$`[53m\n" +
  "800000000,ncv#16,sgr$`[0%?%p6%t;1%;%?%p2%t;4%;%?%p5%t;2%;%?%p7%t;8%;%?%p1%p3%|%t;7%;m%?%p9%t&0e%e&0f%;,kf13$`O1;2P,kf14$`O1;2Q,kf15$`O1;2R,kf16$`O1;2S,kf25$`O1;5P,kf26$`O1;5Q,kf27$`O1;5R,kf28$`O1;5S,kf37$`O1;6P,kf38$`O1;6Q,kf39$`O1;6R,kf40$`O1;6S,kf49$`O1;3P,kf50$`O1;3Q,kf51$`O1;3R,kf52$`O1;3S,kf61$`O1;4P,kf62$`O1;4Q,kf63$`O1;4R\n" +
  "3000000000,ncv#22,cud1$`D,is2$`7`[r`[m`[?7h`[?1;4;6l`[4l`8`>`]R,kind$`[B,kri$`[A,rs2$`<`[\"p`[50;6\"p`c`[?3l`]R`[?1000l,sgr$`[0%?%p1%p6%|%t;1%;%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p4%t;5%;m%?%p9%t&0e%e&0f%;,s0ds$`[10m,s1ds$`[11m,s2ds$`[12m,dispc$%?%p1%{8}%=%t`%%G&e2&97&98`%%@%e%p1%{10}%=%t`%%G&e2&97&99`%%@%e%p1%{12}%=%t`%%G&e2&99&80`%%@%e%p1%{13}%=%t`%%G&e2&99&aa`%%@%e%p1%{14}%=%t`%%G&e2&99&ab`%%@%e%p1%{15}%=%t`%%G&e2&98&bc`%%@%e%p1%{27}%=%t`%%G&e2&86&90`%%@%e%p1%{155}%=%t`%%G&e0&82&a2`%%@%e%p1%c%;,kp1$`Oq,kp2$`Or,kp3$`Os,kp4$`Ot,kp5$`Ou,kp6$`Ov,kp7$`Ow,kp8$`Ox,kp9$`Oy,kpADD$`Ol,kpDIV$`OQ,kpMUL$`OR,kpNUM$`OP,kpSUB$`OS\n" +
  "4000000000,sshm$`[1:2m,ssubm$`[74m,ssupm$`[73m,rshm$`[22m,rsubm$`[75m,rsupm$`[75m,blink2$`[6m,norm$`[22m,opaq$`[28m,setal$`[5%p1%dm,smul2$`[21m\n" +
  "8000000000,sgr$`[0;10%?%p1%t;7%;%?%p2%t;4%;%?%p3%t;7%;%?%p6%t;1%;%?%p7%t;8%;%?%p9%t;11%;m,tsl$`];\n" +
  "10000000000,rmm$@,smm$@,Cr$@,Ms$@\n" +
  "1c0000000000,wsl#50\n" +
  "40000000000,rs2$`[!p`[?3;4l`[4l`>`[?1000l,sgr$`[0%?%p6%t;1%;%?%p2%t;4%;%?%p1%p3%|%t;7%;%?%p4%t;5%;%?%p5%t;2%;m%?%p9%t&0e%e&0f%;,ka1$@,ka3$@,kb2$@,kc1$@,kc3$@,kent$@,kDN3$``[B,kDN4$`[1;10B,kEND3$`[1;9F,kEND4$`[1;10F,kEND7$`[1;13F,kEND8$`[1;14F,kHOM3$`[1;9H,kHOM4$`[1;10H,kHOM7$`[1;13H,kHOM8$`[1;14H,kLFT3$``[D,kLFT4$`[1;10D,kNXT3$``[6~,kPRV3$``[5~,kRIT3$``[C,kRIT4$`[1;10C,kUP3$``[A,kUP4$`[1;10A\n" +
  "180000000000,rs2$`>`[?3l`[?4l`[?5l`[?7h`[?8h\n" +
  "80000000000,op$`[0m\n" +
  "100000000000,kLFT3$`b,kRIT3$`f\n";
