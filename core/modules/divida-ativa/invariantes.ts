import { gapless, sql, type Invariant } from '../../platform/index.js';
import { faseDoDebito } from '../debitos/index.js';
import { CDAS_EM_VIGOR } from './cdas/cda.js';
import { sequenciaDasCdas } from './cdas/emitir-cdas.js';
import { SEQUENCIA_DOS_LIVROS, sequenciaDoLivro } from './livros/escriturar.js';
import { TERMOS_POR_FOLHA } from './livros/livro.js';
import { SEQUENCIA_DOS_CREDITOS } from './nao-tributario.js';
import { SEQUENCIA_DAS_REMESSAS } from './remessas/remessa.js';

export const invariantes: Invariant[] = [
  gapless(
    'divida-ativa-sem-lacuna',
    'Os números dos livros, dos termos de cada livro, das remessas e dos créditos não tributários não têm lacuna nem repetição.',
    sql`select ${SEQUENCIA_DOS_LIVROS}::text as sequencia, numero from livro_da_divida
        union all select ${sequenciaDoLivro('')}::text || livro_id, numero from inscricao_em_divida
        union all select ${SEQUENCIA_DAS_REMESSAS}::text, numero from remessa_para_inscricao
        union all select ${SEQUENCIA_DOS_CREDITOS}::text, numero from credito_nao_tributario`,
  ),
  gapless(
    'cdas-sem-lacuna',
    'Os números das CDAs de cada ano não têm lacuna nem repetição.',
    sql`select ${sequenciaDasCdas('')}::text || ano as sequencia, numero from cda`,
  ),
  {
    codigo: 'termo-no-seu-livro',
    regra: 'Um termo está na sua folha, em um livro do seu ano e da sua natureza, que estava aberto.',
    violations: sql`
      select i.id from inscricao_em_divida i join livro_da_divida l on l.id = i.livro_id
      where i.natureza <> l.natureza or extract(year from i.inscrita_em) <> l.ano or i.inscrita_em > l.encerrado_em
        or i.folha <> (i.numero - 1) / ${TERMOS_POR_FOLHA} + 1`,
  },
  {
    codigo: 'inscricao-igual-aos-debitos',
    regra: 'O valor de uma inscrição é a soma do que ela inscreveu de cada débito.',
    violations: sql`
      select i.id from inscricao_em_divida i left join (
        select x.inscricao_id, sum((linha ->> 2)::bigint) as valor
        from debito_inscrito x, json_array_elements(x.linhas) linha group by x.inscricao_id
      ) s on s.inscricao_id = i.id where s.valor is distinct from i.valor`,
  },
  {
    codigo: 'debito-inscrito-uma-vez',
    regra: 'Um débito tem no máximo uma inscrição em vigor e, se a tem, saiu da cobrança ordinária.',
    violations: sql`
      select x.debito_id as id from debito_inscrito x join inscricao_em_divida i on i.id = x.inscricao_id
      where i.estornada_em is null group by x.debito_id having count(*) > 1 or ${faseDoDebito(sql`x.debito_id`)} = 'exercicio'`,
  },
  {
    codigo: 'inscricao-certificada-uma-vez',
    regra: 'Uma inscrição está em no máximo uma CDA em vigor e, se foi estornada, em nenhuma.',
    violations: sql`
      select i.id from ${CDAS_EM_VIGOR} join inscricao_em_divida i on i.id = v.inscricao_id
      group by i.id having count(*) > 1 or count(i.estornada_em) > 0`,
  },
  {
    codigo: 'cda-guarda-as-versoes',
    regra: 'Uma CDA tem todas as suas versões, e o valor da última.',
    violations: sql`
      select c.id from cda c left join versao_da_cda v on v.cda_id = c.id group by c.id, c.versao, c.valor
      having count(v.id) <> c.versao or max(v.valor) filter (where v.numero = c.versao) is distinct from c.valor`,
  },
  {
    codigo: 'remessa-conferida-inteira',
    regra: 'Cada débito de uma remessa conferida foi inscrito ou devolvido.',
    violations: sql`
      select r.id from remessa_para_inscricao r
      where r.quantidade <> (select count(*) from debito_remetido where remessa_id = r.id)
        or r.devolvidos <> (select count(*) from debito_devolvido where remessa_id = r.id)
        or r.inscritos <> (
          select count(*) from inscricao_em_divida i join debito_inscrito x on x.inscricao_id = i.id where i.remessa_id = r.id)
        or (r.concluida_em is not null) <> (r.inscritos + r.devolvidos = r.quantidade)`,
  },
];
