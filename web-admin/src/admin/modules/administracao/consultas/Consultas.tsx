import { useList } from '@/shared/api';
import { Page, Section } from '@/shared/ui';
import { ListarConsultas } from './consultas.generated';
import { TabelaDeConsultas, useLookFilters } from './TabelaDeConsultas';

const HELP = [
  'Os dados dos contribuintes estão sob sigilo fiscal. Cada vez que um servidor, uma conta do portal ou um sistema os vê ou baixa, fica um registro, que ninguém altera. O que é visto de novo em poucos minutos conta uma vez.',
  'Se uma senha ou um token vazou, filtre por quem e pelo período, e exporte: o arquivo lista todos os cadastros alcançados. Para saber quem viu um contribuinte ou imóvel, abra a aba "Quem viu" na página dele.',
];

export default function Consultas() {
  const [filtro, filters] = useLookFilters();
  return (
    <Page title="Quem viu o quê" subtitle="As consultas a dados de contribuintes e imóveis" help={HELP}>
      <Section>
        <TabelaDeConsultas
          list={useList(ListarConsultas, { filtro }, ({ consultas }) => consultas)}
          filters={filters}
        />
      </Section>
    </Page>
  );
}
