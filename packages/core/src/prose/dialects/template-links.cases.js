export default [['Read [it]({{ site.url }}/a) now.', 'Read it now.']]
