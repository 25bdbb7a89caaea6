export default [['Read [the tables][elsewhere] now.', 'Read the tables now.']]
