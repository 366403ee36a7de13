@NFA-explicit
%Initial p
%Final q r
p a q
p a r
r b r
