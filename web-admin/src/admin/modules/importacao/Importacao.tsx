import { Stepper } from '@mantine/core';
import { useQuery } from '@/shared/api';
import { isId, Loaded, Page, useParam } from '@/shared/ui';
import { useCadastro } from './cadastros';
import { Colunas } from './Colunas';
import { Envio } from './Envio';
import { CamposDaImportacao, VerImportacao } from './importacao.generated';
import { Resultado } from './Resultado';

const PASSOS = ['Arquivo', 'Colunas', 'Conferência', 'Importação'];

const CORRECAO =
  'Uma linha com erro fica de fora e não impede as outras. Baixe as linhas rejeitadas, corrija-as no Excel e envie esse arquivo: as colunas que você escolheu são lembradas.';

/** The step is in the address, so Back, a reload or a link all return to it. */
export default function Importacao() {
  const { cadastro, titulo, ajuda } = useCadastro();
  const [arquivoId] = useParam('arquivo', '', isId);
  const [tarefaId] = useParam('tarefa', '', isId);
  const campos = useQuery(CamposDaImportacao, { cadastro });
  const consulta = useQuery(VerImportacao, { id: tarefaId }, { enabled: tarefaId !== '' });
  const tarefa = consulta.data?.tarefa;

  function passo(): number {
    if (!tarefaId) return arquivoId ? 1 : 0;
    if (tarefa?.importacao?.simular !== false) return 2;
    return tarefa.estado === 'CONCLUIDA' ? PASSOS.length : 3;
  }

  return (
    <Page title={titulo} subtitle="De uma planilha, em qualquer leiaute" help={[...ajuda, CORRECAO]}>
      <Stepper active={passo()} size="sm" iconSize={32} allowNextStepsSelect={false} aria-label="Passos da importação">
        {PASSOS.map((label, indice) => (
          <Stepper.Step
            key={label}
            label={label}
            tabIndex={-1}
            aria-current={indice === passo() ? 'step' : undefined}
          />
        ))}
      </Stepper>
      <Loaded query={campos}>
        {({ camposDaImportacao }) => {
          if (tarefaId)
            return (
              <Loaded query={consulta}>
                {(lida) => <Resultado tarefa={lida.tarefa} campos={camposDaImportacao} />}
              </Loaded>
            );
          if (arquivoId) return <Colunas key={arquivoId} arquivoId={arquivoId} campos={camposDaImportacao} />;
          return <Envio campos={camposDaImportacao} />;
        }}
      </Loaded>
    </Page>
  );
}
