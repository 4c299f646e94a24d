import { Alert } from '@mantine/core';
import { nomesDe, periodoDe } from '@/shared/fiscalizacao';
import { date } from '@/shared/format';
import type { ProcessoAberto } from '@/shared/processos/slots';
import { useToday } from '@/shared/session';
import { Facts, Failure, PageLink, Section, Status } from '@/shared/ui';
import { comoEstaAOrdem } from '../ordens/colunas';
import { Planilha } from '../planilha/Planilha';
import { Documentos } from './Documentos';
import { useOrdem, type Ordem } from './ordem';

function DadosDaOrdem({ ordem }: { ordem: Ordem }) {
  const { iniciadaEm, termoDeInicio, encerradaEm } = ordem;
  const bloqueios = [ordem.bloqueiaDeclaracoes && 'Declarações', ordem.bloqueiaGuias && 'Guias'].filter(Boolean);
  return (
    <Section title={`Ordem de serviço nº ${ordem.numero}`} actions={<Status of={comoEstaAOrdem(ordem, useToday())} />}>
      <Facts
        items={[
          { label: 'Tipo', value: ordem.tipo.nome },
          { label: 'Tributos', value: nomesDe(ordem.tributos) },
          { label: 'Período', value: periodoDe(ordem) },
          { label: 'Auditores', value: nomesDe([ordem.responsavel, ...ordem.equipe]) },
          { label: 'Emitida', value: `${date(ordem.emitidaEm)}, por ${ordem.emitidaPor}` },
          {
            label: iniciadaEm ? 'Ciência do início' : 'Início previsto',
            value: date(iniciadaEm ?? ordem.inicioPrevisto),
          },
          { label: 'Concluir até', value: date(ordem.prazoAte) },
          { label: 'Bloqueia', value: !encerradaEm && bloqueios.join(', ') },
        ]}
      />
      {termoDeInicio && !iniciadaEm && !encerradaEm && (
        <Alert color="yellow" role="note">
          O contribuinte ainda não teve ciência do termo de início, e nada está bloqueado.{' '}
          {termoDeInicio.decursoEm
            ? `Se não o ler, ela se dá em ${date(termoDeInicio.decursoEm)}.`
            : 'Ele não aderiu ao DT-e: entregue o termo em mãos, pelo correio ou por edital.'}{' '}
          <PageLink to={`/dte/${termoDeInicio.id}`}>Ver a mensagem do termo</PageLink>
        </Alert>
      )}
    </Section>
  );
}

export default function Secoes(processo: ProcessoAberto) {
  const { ordem, error } = useOrdem(processo);
  if (error) return <Failure error={error} />;
  if (!ordem) return null;
  return (
    <>
      <DadosDaOrdem ordem={ordem} />
      {ordem.termoDeInicio && <Documentos ordem={ordem} processo={processo} />}
      <Planilha ordem={ordem} processo={processo} />
    </>
  );
}
