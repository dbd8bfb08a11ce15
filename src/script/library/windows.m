% Windows of n points, as columns.

% From -1 to 1, or the middle alone.
function x=window_span(n)
x=linspace(-1,1,n)'*(n>1);

% A periodic window is one point longer, less its last.
function w=window_cosines(n,a,kind)
x=window_span(n+(nargin>2 && n>1 && strcmpi(kind,'periodic'))); w=cos(pi*x(1:n)*(0:numel(a)-1))*a(:);

function w=hamming(n,varargin)
w=window_cosines(n,[0.54 0.46],varargin{:});

function w=hann(n,varargin)
w=window_cosines(n,[0.5 0.5],varargin{:});

function w=hanning(n,varargin)
if nargin>1 && strcmpi(varargin{1},'periodic'), w=hann(n,'periodic'); else, w=hann(n+2); w=w(2:end-1); end

function w=blackman(n,varargin)
w=window_cosines(n,[0.42 0.5 0.08],varargin{:});

function w=blackmanharris(n,varargin)
w=window_cosines(n,[0.35875 0.48829 0.14128 0.01168],varargin{:});

function w=nuttallwin(n,varargin)
w=window_cosines(n,[0.3635819 0.4891775 0.1365995 0.0106411],varargin{:});

function w=bartlett(n)
w=1-abs(window_span(n));

function w=triang(n)
w=1-abs(window_span(n))*(n-1)/(n+mod(n,2));

function w=boxcar(n)
w=ones(n,1);

function w=rectwin(n)
w=ones(n,1);

function w=gausswin(n,alpha)
if nargin<2, alpha=2.5; end
w=exp(-(alpha*window_span(n)).^2/2);

function w=kaiser(n,beta)
if nargin<2, beta=0.5; end
w=besseli(0,beta*sqrt(1-window_span(n).^2))/besseli(0,beta);

function w=tukeywin(n,share)
if nargin<2, share=0.5; end
share=min(max(share,eps),1); w=0.5+0.5*cos(pi*max(0,abs(window_span(n))-1+share)/share);
