% Integrals, zeros and minima of functions.

function q=quad(f,a,b,varargin)
if nargin<6 || ischar(varargin{1}), extra={}; else, extra=varargin(3:end); end
f=fcnchk(f); q=quadgk(@(x) feval(f,x,extra{:}),a,b);

function q=quadl(varargin)
q=quad(varargin{:});

function q=integral(varargin)
q=quad(varargin{:});

% The inner integrand is given a vector x and a single y.
function q=dblquad(f,a,b,c,d,varargin)
f=fcnchk(f); q=quadgk(@(ys) arrayfun(@(y) quadgk(@(x) feval(f,x,y),a,b),ys),c,d);

function q=integral2(f,a,b,c,d,varargin)
q=dblquad(@(x,y) f(x,y*ones(size(x))),a,b,c,d);

% Widens a single guess until the sign changes, then bisects.
function [x,y]=fzero(f,x,varargin)
f=fcnchk(f); g=@(x) sign(feval(f,x)); a=x(1); b=x(end); d=max(abs(a),1)/50;
while g(a)*g(b)>0
  if numel(x)>1 || isinf(d), error('fzero: the function does not change sign.'); end
  if g(x-d)~=g(a), b=a; a=x-d; else, a=x-d; b=x+d; end
  d=d*sqrt(2);
end
s=g(a); x=(a+b)/2;
while x~=a && x~=b
  if g(x)==s && s~=0, a=x; else, b=x; end
  x=(a+b)/2;
end
y=feval(f,x);

% Golden-section search.
function [x,y]=fminbnd(f,a,b,varargin)
f=fcnchk(f); r=(3-sqrt(5))/2; x=a+r*(b-a); y=feval(f,x);
for k=1:40
  u=x+r*(b-x); v=feval(f,u);
  if v<y, a=x; x=u; y=v; else, b=a; a=u; end
end

% Nelder and Mead's simplex, one point a column.
function [x,y]=fminsearch(f,x,varargin)
f=fcnchk(f); extra=varargin(2:end); g=@(p) feval(f,reshape(p,size(x)),extra{:});
n=numel(x); P=x(:)*ones(1,n+1)+[zeros(n,1) diag(0.05*x(:)+0.00025*(x(:)==0))];
for k=1:n+1, v(k)=g(P(:,k)); end
for step=1:200*n
  [v,order]=sort(v); P=P(:,order);
  if max(max(abs(P-P(:,1))))<1e-4 && v(end)-v(1)<1e-4, break; end
  c=mean(P(:,1:n),2); d=c-P(:,end); p=c+d; w=g(p);
  if w<v(1)
    u=g(c+2*d); if u<w, p=c+2*d; w=u; end
  elseif w>=v(n)
    limit=min(w,v(end)); p=c+d*((w<v(end))-0.5); w=g(p);
    if w>=limit
      P=(P+P(:,1))/2; for k=2:n+1, v(k)=g(P(:,k)); end
      continue
    end
  end
  P(:,end)=p; v(end)=w;
end
[y,k]=min(v); x=reshape(P(:,k),size(x));
