import { Group, NativeSelect } from '@mantine/core';
import { somarDias, somarMeses, type Data } from '@core/kernel';
import { useQuery } from '@/shared/api';
import { date } from '@/shared/format';
import { useToday } from '@/shared/session';
import { Loaded, Page, useChoice, useParam } from '@/shared/ui';
import {
  Baixar,
  DA_COMPOSICAO,
  Diferencas,
  PorReceita,
  SemConta,
  TabelaDeTotais,
  Totais,
  type Resumo,
} from './Quadros';
import { VerResumoDaTesouraria } from './tesouraria.generated';

const AJUDA = [
  'Os valores são por dia contábil, e provisórios enquanto o dia está aberto. Os arquivos da contabilidade e da transparência só levam dias fechados.',
  'Na transparência, uma receita só aparece quando cinco pessoas já a pagaram, para que nenhum valor revele quem pagou. O que sobra sai junto, no fim do ano.',
];
const ANOS = 10;
const NOMES = 'Janeiro Fevereiro Março Abril Maio Junho Julho Agosto Setembro Outubro Novembro Dezembro'.split(' ');
const MESES = Object.fromEntries(NOMES.map((nome, n) => [`m${String(n + 1).padStart(2, '0')}`, nome]));

function Arquivos({ resumo: { de, ate, fechadoAte } }: { resumo: Resumo }) {
  return (
    <Group gap="xs">
      <Baixar arquivo="RESUMO_PDF" de={de} ate={ate}>
        Baixar o PDF
      </Baixar>
      <Baixar arquivo="RESUMO_CSV" de={de} ate={ate}>
        Baixar a planilha
      </Baixar>
      {fechadoAte && fechadoAte >= de && (
        <>
          <Baixar arquivo="CONTABIL" de={de} ate={ate}>
            Para a contabilidade
          </Baixar>
          <Baixar arquivo="TRANSPARENCIA" de={de} ate={ate}>
            Para a transparência
          </Baixar>
        </>
      )}
    </Group>
  );
}

export default function Resumos() {
  const atual = Number(useToday().slice(0, 4));
  const anos = Array.from({ length: ANOS }, (_, n) => String(atual - n));
  const [ano, setAno] = useParam('ano', String(atual), (dado) => anos.includes(dado));
  const [mes, escolhaDoMes] = useChoice('mes', 'Mês', MESES, 'O ano todo');
  const de = `${ano}-${mes?.slice(1) ?? '01'}-01` as Data;
  const query = useQuery(VerResumoDaTesouraria, { de, ate: somarDias(somarMeses(de, mes ? 1 : 12), -1) });
  const fechadoAte = query.data?.resumoDaTesouraria.fechadoAte;
  return (
    <Page
      title="Resumos e arquivos"
      subtitle={query.data && (fechadoAte ? `Fechado até ${date(fechadoAte)}` : 'Nenhum dia foi fechado ainda')}
      help={AJUDA}
    >
      <Group gap="xs">
        <NativeSelect label="Ano" data={anos} value={ano} onChange={(event) => setAno(event.currentTarget.value)} />
        {escolhaDoMes}
      </Group>
      <Loaded query={query}>
        {({ resumoDaTesouraria: resumo }) => (
          <>
            <Totais resumo={resumo} />
            <Arquivos resumo={resumo} />
            <PorReceita resumo={resumo} colunas={DA_COMPOSICAO} />
            <TabelaDeTotais titulo="Por banco" rotulo="Banco" linhas={resumo.bancos} />
            {mes ? (
              <TabelaDeTotais
                titulo="Por dia"
                rotulo="Dia"
                linhas={resumo.dias}
                link={({ chave }) => `/fechamento?dia=${chave}`}
              />
            ) : (
              <TabelaDeTotais
                titulo="Por mês"
                rotulo="Mês"
                linhas={resumo.meses}
                link={({ chave }) => `/resumos?ano=${ano}&mes=m${chave.slice(5)}`}
              />
            )}
            <Diferencas resumo={resumo} />
            <SemConta resumo={resumo} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
