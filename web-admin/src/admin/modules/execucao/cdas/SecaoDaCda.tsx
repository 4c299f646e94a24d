import { Text } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { Failure, PageLink, Section, Status } from '@/shared/ui';
import { RESPOSTAS } from '../palavras';
import { ExecucaoCitada } from '../TabelaDeExecucoes';
import { ExecucaoDaCda } from './cdas.generated';
import { RegistrarProvidencia } from './Providencia';
import { Requisitos } from './Requisitos';

export default function SecaoDaCda({ cdaId }: { cdaId: string }) {
  const { data, error } = useQuery(ExecucaoDaCda, { id: cdaId });
  if (!data?.cda) return error && <Failure error={error} />;
  const { canceladaEm, execucoesFiscais, remetida, exameParaExecucao: exame } = data.cda;
  const porExecutar =
    !canceladaEm && exame.valor !== '0.00' && execucoesFiscais.every((uma) => uma.extintaEm ?? uma.descartadaEm);
  if (!porExecutar && execucoesFiscais.length === 0) return null;

  return (
    <Section
      title="Execução fiscal"
      description={porExecutar && 'O que se confere antes de executar.'}
      actions={porExecutar && <RegistrarProvidencia cdaIds={[cdaId]} />}
    >
      {execucoesFiscais.map((execucao) => (
        <ExecucaoCitada key={execucao.id} execucao={execucao} />
      ))}
      {remetida && (
        <Text size="sm">
          Foi à procuradoria na{' '}
          <PageLink to={`/remessas-a-procuradoria/${remetida.remessa.id}`}>
            remessa nº {remetida.remessa.numero}
          </PageLink>
          . <Status of={RESPOSTAS[remetida.resposta]} />
        </Text>
      )}
      {porExecutar && <Requisitos requisitos={exame.requisitos} />}
    </Section>
  );
}
